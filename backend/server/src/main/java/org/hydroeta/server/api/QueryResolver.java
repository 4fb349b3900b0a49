package org.hydroeta.server.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Resolves {@link FromQuery}. It splits the query string itself, since asking the servlet for a parameter would consume
 * a file that was posted with curl's default content type.
 */
final class QueryResolver implements HandlerMethodArgumentResolver {

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(FromQuery.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        String query = requireNonNull(request.getNativeRequest(HttpServletRequest.class))
                .getQueryString();
        var parameters = new LinkedHashMap<String, String>();
        for (String pair : requireNonNullElse(query, "").split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                String name = decode(parts[0]);
                Fields.require(parts.length == 2, name, "Has no value. Write it as " + name + "=value.");
                Fields.require(parameters.put(name, decode(parts[1])) == null, name, "Is given twice. Give it once.");
            }
        }
        return RecordBinder.bind(parameters, parameter.getParameterType().asSubclass(Record.class));
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST, "The query holds a stray % in " + Quotes.of(text) + ". Write it as %25.");
        }
    }
}

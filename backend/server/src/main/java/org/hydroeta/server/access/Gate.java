package org.hydroeta.server.access;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.api.Rule;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Stands before every route of the API: it finds the caller, limits them, enters the change in the trail, and applies the route's rule. */
@Component
class Gate implements HandlerInterceptor, WebMvcConfigurer {
    private final People people;
    private final Throttle throttle;
    private final Audit audit;

    /** A historian may push every second. One entry an hour stands for its calls to one address. */
    private final Cache<String, Boolean> pushing = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    Gate(People people, Throttle throttle, Audit audit) {
        this.people = people;
        this.throttle = throttle;
        this.audit = audit;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        // An interceptor is told of a request's end only if it let the request in, so the one that refuses comes
        // second.
        registry.addInterceptor(new HandlerInterceptor() {
                    @Override
                    public void afterCompletion(
                            HttpServletRequest request,
                            HttpServletResponse response,
                            Object handler,
                            @Nullable Exception failure) {
                        throttle.leave(request);
                        audit.end(request, response);
                    }
                })
                .addPathPatterns("/api/**");
        registry.addInterceptor(this).addPathPatterns("/api/**");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws InterruptedException {
        if (!(handler instanceof HandlerMethod route)) {
            return true;
        }
        Allowed allowed = route.getMethodAnnotation(Allowed.class);
        if (allowed == null) {
            throw new ProblemException(HttpStatus.FORBIDDEN, "This route states no rule, so it is closed.");
        }
        Caller caller = allowed.value() == Rule.ANYONE ? null : caller();
        throttle.enter(request, caller);
        if (allowed.audited()
                || !(allowed.value().onlyReads() || request.getMethod().matches("GET|HEAD"))) {
            enter(request, route, caller);
        }
        if (caller != null) {
            if (!allowed.value().allows(caller.role())) {
                throw new ProblemException(
                        HttpStatus.FORBIDDEN,
                        "Your role, " + caller.role() + ", does not allow this. It is for "
                                + allowed.value().who() + ".");
            }
            if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> path) {
                Optional.ofNullable(path.get("campaign")).map(Object::toString).ifPresent(caller::requireCampaign);
                Optional.ofNullable(path.get("unit")).map(Object::toString).ifPresent(caller::requireUnit);
            }
            request.setAttribute(Caller.ATTRIBUTE, caller);
        }
        return true;
    }

    private Caller caller() {
        Authentication known = requireNonNull(SecurityContextHolder.getContext().getAuthentication());
        return known.getDetails() instanceof Caller bearer
                ? bearer
                : people.caller(known.getName())
                        .orElseThrow(() -> new ProblemException(
                                HttpStatus.UNAUTHORIZED, "This account is disabled. Ask an administrator."));
    }

    private void enter(HttpServletRequest request, HandlerMethod route, @Nullable Caller caller) {
        String action =
                requireNonNull(route.getMethodAnnotation(Operation.class)).summary();
        if (caller == null || caller.role() != Role.HISTORIAN || !TokenFilter.bearsToken(request)) {
            audit.begin(request, caller == null ? "Not signed in" : caller.name(), action);
        } else {
            String push = caller.name() + " " + request.getMethod() + " " + request.getRequestURI() + " "
                    + request.getQueryString();
            if (pushing.getIfPresent(push) == null) {
                audit.begin(request, caller.name(), action + " (and again within the hour)");
                pushing.put(push, true);
            }
        }
    }
}

package org.hydroeta.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import org.hydroeta.server.api.Problem;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Answers those who are turned away: a program gets a problem, and a person the sign-in page. */
@Component
class Refusals implements AuthenticationEntryPoint, AccessDeniedHandler, RequestRejectedHandler {

    private final JsonMapper json;

    Refusals(JsonMapper json) {
        this.json = json;
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        String path = request.getRequestURI();
        boolean page = !path.startsWith("/api/") && !path.startsWith("/actuator") && !TokenFilter.bearsToken(request);
        if (page) {
            String wanted = request.getQueryString() == null ? path : path + "?" + request.getQueryString();
            response.setStatus(HttpStatus.FOUND.value());
            response.setHeader(
                    HttpHeaders.LOCATION,
                    wanted.equals("/") ? "/sign-in" : "/sign-in?next=" + URLEncoder.encode(wanted, UTF_8));
        } else {
            askForSignIn(response);
        }
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException cause)
            throws IOException {
        boolean signingIn =
                request.getMethod().equals("POST") && SessionController.DOORS.contains(request.getRequestURI());
        if (!(cause instanceof CsrfException)) {
            write(response, HttpStatus.FORBIDDEN, "This needs a token of the role VIEWER, ENGINEER or ADMIN.");
        } else if (signingIn || request.getSession(false) != null) {
            write(
                    response,
                    HttpStatus.FORBIDDEN,
                    "The X-XSRF-TOKEN header does not match its cookie. Load the page again; a program uses a bearer token.");
        } else {
            askForSignIn(response);
        }
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, RequestRejectedException cause)
            throws IOException {
        write(
                response,
                HttpStatus.BAD_REQUEST,
                "The path or a header holds what is not allowed there, such as ; or //. A key has only letters, digits, dots, hyphens and underscores.");
    }

    private void askForSignIn(HttpServletResponse response) throws IOException {
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        write(response, HttpStatus.UNAUTHORIZED, "Sign in, or send a valid token as Authorization: Bearer.");
    }

    private void write(HttpServletResponse response, HttpStatus status, String detail) throws IOException {
        Problem.of(status, detail).write(response, json);
    }
}

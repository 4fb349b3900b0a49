package org.hydroeta.server.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import tools.jackson.databind.json.JsonMapper;

/** Answers 503 while the database is away, also where the sign-in needs it, before any handler is reached. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
public class Outages extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(Outages.class);

    private final JsonMapper json;

    Outages(JsonMapper json) {
        this.json = json;
    }

    /** A lost connection, a server that is stopping or full, a transaction that lost a race, or no connection in time. */
    public static boolean isOutage(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .anyMatch(cause -> cause instanceof DataAccessResourceFailureException
                        || cause instanceof SQLTransientConnectionException
                        || (cause instanceof SQLException sql
                                && (requireNonNullElse(sql.getSQLState(), "").matches("(08|53|57P|40).*")
                                        || "Connection is closed".equals(sql.getMessage()))));
    }

    static Problem problem(Exception failure) {
        LOG.warn("The database is not reachable: {}", failure.getClass().getSimpleName());
        return Problem.of(HttpStatus.SERVICE_UNAVAILABLE, "The database is not reachable. Try again shortly.");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            if (!isOutage(failure) || response.isCommitted()) {
                throw failure;
            }
            response.reset();
            response.setHeader(HttpHeaders.RETRY_AFTER, Problem.RETRY_SECONDS);
            problem(failure).write(response, json);
        }
    }
}

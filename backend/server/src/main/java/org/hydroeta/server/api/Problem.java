package org.hydroeta.server.api;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.hydroeta.engine.input.Fault;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.json.JsonMapper;

/**
 * An RFC 9457 problem.
 *
 * @param errors each wrong field or parameter, with what would be right
 * @param columns the header of a file that was refused, to choose from
 */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable List<Fault> errors,
        @Nullable List<String> columns) {

    static final String RETRY_SECONDS = "5";

    public static Problem of(HttpStatusCode status, String detail) {
        HttpStatus known = HttpStatus.resolve(status.value());
        return new Problem(
                "about:blank", known == null ? "Error" : known.getReasonPhrase(), status.value(), detail, null, null);
    }

    public static Problem of(InvalidInputException invalid, @Nullable List<String> columns) {
        HttpStatus status = HttpStatus.UNPROCESSABLE_CONTENT;
        return new Problem(
                "about:blank",
                "Invalid input",
                status.value(),
                requireNonNull(invalid.getMessage()),
                invalid.faults(),
                columns);
    }

    public ResponseEntity<Problem> response() {
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .headers(headers -> {
                    if (status == HttpStatus.SERVICE_UNAVAILABLE.value()) {
                        headers.set(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
                    }
                })
                .body(this);
    }

    /** For a filter, which no converter follows. */
    public void write(HttpServletResponse response, JsonMapper json) throws IOException {
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(json.writeValueAsBytes(this));
    }
}

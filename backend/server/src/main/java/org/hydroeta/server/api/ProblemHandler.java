package org.hydroeta.server.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletResponse;
import org.apache.catalina.connector.ClientAbortException;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns every failure into a {@link Problem}. */
@RestControllerAdvice
class ProblemHandler {

    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

    @ExceptionHandler
    ResponseEntity<Problem> invalid(InvalidInputException invalid) {
        return Problem.of(invalid, null).response();
    }

    @ExceptionHandler
    ResponseEntity<Problem> refused(ProblemException refused, HttpServletResponse response) {
        refused.advise(response);
        return Problem.of(refused.status(), requireNonNull(refused.getMessage()))
                .response();
    }

    @ExceptionHandler
    ResponseEntity<Problem> badPath(MethodArgumentTypeMismatchException mismatch, HttpServletResponse response) {
        return refused(ProblemException.notFound(mismatch.getName(), String.valueOf(mismatch.getValue())), response);
    }

    @ExceptionHandler(NoResourceFoundException.class)
    ResponseEntity<Problem> noRoute() {
        return Problem.of(HttpStatus.NOT_FOUND, "There is no such route. /v3/api-docs lists them.")
                .response();
    }

    @ExceptionHandler(HttpMessageNotReadableException.class)
    ResponseEntity<Problem> noBody() {
        return Problem.of(HttpStatus.BAD_REQUEST, "This call needs a JSON object as its body; {} takes the defaults.")
                .response();
    }

    @ExceptionHandler
    @Nullable
    ResponseEntity<Problem> other(Exception failure, HttpServletResponse response) throws Exception {
        if (failure instanceof ClientAbortException || failure instanceof AsyncRequestNotUsableException) {
            return null;
        }
        if (response.isCommitted()) {
            // The container then breaks the connection, so that a half-sent export cannot pass for a whole one.
            throw failure;
        }

        if (Outages.isOutage(failure)) {
            return Outages.problem(failure).response();
        }
        if (failure instanceof ErrorResponse known) {
            String detail = requireNonNullElse(known.getBody().getDetail(), "The request was refused.");
            return ResponseEntity.status(known.getStatusCode())
                    .headers(known.getHeaders())
                    .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                    .body(Problem.of(known.getStatusCode(), detail + hint(known.getStatusCode())));
        }
        LOG.error("A request failed", failure);
        return Problem.of(HttpStatus.INTERNAL_SERVER_ERROR, "The service failed. Its log has the cause.")
                .response();
    }

    private static String hint(HttpStatusCode status) {
        return status.isSameCodeAs(HttpStatus.UNSUPPORTED_MEDIA_TYPE) ? " Send Content-Type: application/json." : "";
    }
}

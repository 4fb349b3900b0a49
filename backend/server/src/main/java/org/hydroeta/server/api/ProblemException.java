package org.hydroeta.server.api;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** A request that is refused for another reason than a wrong field. */
public final class ProblemException extends RuntimeException {

    private final HttpStatus status;
    private int retrySeconds;

    public ProblemException(HttpStatus status, String detail) {
        super(detail);
        this.status = status;
    }

    public static ProblemException notFound(String what, Object key) {
        return new ProblemException(
                HttpStatus.NOT_FOUND, "There is no " + what + " " + Quotes.of(key.toString()) + ".");
    }

    public HttpStatus status() {
        return status;
    }

    /** A limit that time lifts. */
    public static ProblemException tooMany(String detail, int retrySeconds) {
        var refused = new ProblemException(HttpStatus.TOO_MANY_REQUESTS, detail);
        refused.retrySeconds = retrySeconds;
        return refused;
    }

    /** Says when to try again, if waiting helps. */
    public void advise(HttpServletResponse response) {
        if (retrySeconds > 0) {
            response.setIntHeader(HttpHeaders.RETRY_AFTER, retrySeconds);
        }
    }
}

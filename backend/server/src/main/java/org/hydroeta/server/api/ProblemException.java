package org.hydroeta.server.api;

import org.springframework.http.HttpStatus;

/** A request that is refused for another reason than a wrong field. */
public final class ProblemException extends RuntimeException {

    private final HttpStatus status;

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
}

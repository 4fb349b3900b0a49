package org.hydroeta.server.database;

/** A reason not to start that the operator can mend. It is printed without a stack trace. */
public final class StartupException extends RuntimeException {

    private final String cure;

    public StartupException(String cause, String cure) {
        super(cause);
        this.cure = cure;
    }

    String cure() {
        return cure;
    }
}

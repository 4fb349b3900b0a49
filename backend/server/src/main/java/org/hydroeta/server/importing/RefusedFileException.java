package org.hydroeta.server.importing;

import java.util.List;
import org.hydroeta.engine.input.InvalidInputException;

/** A file that was refused after its header was read, so that a page can offer its columns. */
final class RefusedFileException extends InvalidInputException {

    private final List<String> columns;

    RefusedFileException(InvalidInputException cause, List<String> columns) {
        super(cause.faults());
        this.columns = columns;
    }

    List<String> columns() {
        return columns;
    }
}

package org.hydroeta.server.table;

import java.util.List;
import org.hydroeta.server.api.ProblemException;
import org.springframework.http.HttpStatus;

/** A table of cells as text. Rows keep their places, and may differ in length. */
public record Sheet(String name, List<List<String>> rows) {

    /** An image of 1024 × 768, with room to spare. */
    static final int MOST_CELLS = 1_000_000;

    public String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    static ProblemException tooLarge() {
        return new ProblemException(
                HttpStatus.CONTENT_TOO_LARGE,
                "The file has more than a million cells, or unpacks to more than 100 MB. Save only the table that is needed.");
    }
}

package org.hydroeta.server.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file as rows of cells, too long to hold. */
public interface Grid {
    record Line(long number, List<String> cells) {}

    /** The first rows. */
    List<Line> head();

    boolean headIsWhole();

    /** Lets the grid be scanned more than once. It comes before the first scan. */
    default void keep() throws IOException {}

    /** Fills in each row in turn. */
    void scan(Row row, Consumer<Row> take) throws IOException;

    /** Absent where numbers are not text, and so have a decimal point. */
    default @Nullable Character separator() {
        return null;
    }

    /** How a message names a row. */
    default String place(long line) {
        return "Line " + line;
    }
}

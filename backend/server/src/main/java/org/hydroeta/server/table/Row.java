package org.hydroeta.server.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The row that a scan has reached. Only the wanted cells are filled, and no object is made for a row or a cell. */
public final class Row {
    private static final Cell EMPTY = new Cell();

    private final @Nullable Cell[] cells;
    private final Cell spare = new Cell();
    private long line;
    private int count;
    private boolean overflows;

    public Row(int width, IntStream wanted) {
        cells = new Cell[width];
        wanted.forEach(column -> cells[column] = new Cell());
    }

    void begin(long number) {
        line = number;
        count = 0;
        overflows = false;
    }

    void add(char[] buffer, int offset, int length) {
        Cell cell = count < cells.length ? cells[count] : spare;
        if (cell != null) {
            cell.set(buffer, offset, length);
        }
        overflows |= count++ >= cells.length && spare.length() > 0;
    }

    /** Becomes a row of a grid that has no ragged rows. */
    public void set(long number, List<String> texts) {
        begin(number);
        for (int i = 0; i < cells.length; i++) {
            String text = i < texts.size() ? texts.get(i) : "";
            add(text.toCharArray(), 0, text.length());
        }
    }

    public Cell cell(int column) {
        return column < count ? requireNonNull(cells[column]) : EMPTY;
    }

    /** An empty cell takes another's text, as under a merged cell. */
    public void fillDown(int column, Cell above) {
        if (column < count) {
            Cell cell = cell(column);
            if (cell.length() == 0) {
                cell.set(above);
            } else {
                above.set(cell);
            }
        }
    }

    public long line() {
        return line;
    }

    public int count() {
        return count;
    }

    int width() {
        return cells.length;
    }

    /** Whether a cell past the header's last is filled. */
    public boolean overflows() {
        return overflows;
    }
}

package org.hydroeta.server.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.ProblemException;

/** Separated text as a grid. */
public final class CsvGrid implements Grid {
    private final Upload upload;
    private final char separator;
    private final List<Line> head;

    public CsvGrid(Upload upload) {
        this.upload = upload;
        String text = upload.head();
        separator = Csv.separator(text);
        head = Csv.records(text, separator, Integer.MAX_VALUE).stream()
                .map(row -> new Line(
                        row.getStartingLineNumber(),
                        row.getFields().stream()
                                .map(field -> Cell.of(field).toString())
                                .toList()))
                .toList();
    }

    @Override
    public List<Line> head() {
        return head;
    }

    @Override
    public boolean headIsWhole() {
        return upload.headIsWhole();
    }

    @Override
    public void keep() throws IOException {
        upload.keep();
    }

    @Override
    public Character separator() {
        return separator;
    }

    @Override
    public void scan(Row row, Consumer<Row> take) throws IOException {
        var filler = new Filler(row);
        try (var rows = Csv.parser(separator).build(filler, upload.text())) {
            for (Row filled : rows) {
                if (filler.swallowsRows) {
                    throw new InvalidInputException(
                            "",
                            place(row.line())
                                    + ": A quote is opened and not closed, so the rows below would be lost. Close or remove it.");
                }
                take.accept(filled);
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CsvParseException malformed) {
            if (malformed.getCause() instanceof ProblemException tooLarge) {
                throw tooLarge;
            }
            throw new InvalidInputException(
                    "", place(row.line()) + ": The row is far too long, or its quotes do not match. Correct it.");
        }
    }

    private final class Filler extends AbstractBaseCsvCallbackHandler<Row> {
        private final Row row;
        private boolean swallowsRows;

        Filler(Row row) {
            this.row = row;
        }

        @Override
        protected void handleBegin(long line) {
            row.begin(line);
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            row.add(buffer, offset, length);
            swallowsRows |= quoted && holdsRow(buffer, offset, length);
        }

        /** A remark may span lines, but one that holds a whole row's separators has lost its closing quote. */
        private boolean holdsRow(char[] buffer, int offset, int length) {
            int separators = -1;
            for (int i = offset; i < offset + length && separators < row.width() - 1; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    separators = 0;
                } else if (buffer[i] == separator && separators >= 0) {
                    separators++;
                }
            }
            return separators >= row.width() - 1;
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}

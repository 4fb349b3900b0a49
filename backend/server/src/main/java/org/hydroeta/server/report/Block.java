package org.hydroeta.server.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a report. */
sealed interface Block {

    /** Level 2 starts a chapter, and a sheet of the workbook. */
    record Heading(int level, String text, String style) implements Block {}

    record Paragraph(String text, String style) implements Block {}

    record Picture(String title, Drawing drawing) implements Block {}

    /** {@code printedRows} of it stand on paper, and all of them in the workbook. */
    record Grid(String title, List<Column> columns, List<List<Entry>> rows, int printedRows, String style)
            implements Block {}

    /** {@code width} is a share. */
    record Column(String label, int width) {}

    /** A cell. A figure has its number for the workbook, beside its digits for paper. */
    record Entry(String text, @Nullable Double number) {
        static Entry of(@Nullable Object value) {
            return value instanceof Entry entry
                    ? entry
                    : value instanceof Number number
                            ? new Entry(Digits.general(number.doubleValue()), number.doubleValue())
                            : new Entry(
                                    value == null
                                            ? "–"
                                            : value instanceof Boolean yes
                                                    ? (yes ? "Yes" : "No")
                                                    : value instanceof Enum<?> constant
                                                            ? Digits.words(constant)
                                                            : value.toString(),
                                    null);
        }
    }
}

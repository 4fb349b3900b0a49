package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElseGet;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.Columns.Column;
import org.hydroeta.server.importing.ImportOptions.DateOrder;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;
import org.hydroeta.server.table.Csv;
import org.jspecify.annotations.Nullable;

/** A table with one column for the time and one for each quantity. No object is made for a row or a cell. */
final class CsvSource implements Source {

    /** Under the heading that an export writes, an empty cell means "not measured", as a missing field does in JSON. */
    private static final String EXPORTED_REACTIVE = "reactivePowerMvar";

    private final Upload upload;
    private final CsvHead head;
    private final Columns columns;
    private final Generator generator;
    private final ZoneId zone;
    private final @Nullable DateOrder dateOrder;
    private final DecimalMark decimalMark;
    private final WallClock clock;
    private final StampReader stamps;

    CsvSource(Upload upload, CsvHead head, ImportOptions options, Generator generator, ZoneId plantZone) {
        this.upload = upload;
        this.head = head;
        this.generator = generator;
        columns = Columns.of(head, options);
        Header time = columns.time();
        Fields.require(
                options.stamp() != null || !time.marksEnd(),
                "stamp",
                "The heading " + Quotes.of(time.text())
                        + " suggests that a time marks the end of its interval. Set stamp to END, or to START if it does not.");
        zone = requireNonNullElseGet(options.timeZone(), () -> time.zone().orElse(plantZone));
        dateOrder = options.dateOrder() != null ? options.dateOrder() : StampReader.orderOf(head.cells(time));
        decimalMark = requireNonNullElseGet(
                options.decimalMark(),
                () -> NumberReader.markOf(
                        columns.measured().values().stream()
                                .flatMap(column -> head.cells(column.header()).stream())
                                .toList(),
                        head.separator()));
        clock = new WallClock(zone);
        stamps = new StampReader(clock, dateOrder, options.stamp() != null);
    }

    @Override
    public Reading readInto(Intake intake) throws IOException {
        var rows = new Rows(intake);
        try {
            for (Rows row : Csv.parser(head.separator()).build(rows, upload.text())) {
                row.take();
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CsvParseException malformed) {
            if (malformed.getCause() instanceof ProblemException tooLarge) {
                throw tooLarge;
            }
            throw rows.fault("", "The row is far too long, or its quotes do not match. Correct it.");
        }
        clock.requireOrderWhereNeeded();

        Optional<Column> reactive = column(Quantity.REACTIVE);
        Optional<Column> voltage = column(Quantity.VOLTAGE);
        Column active = column(Quantity.ACTIVE).orElseThrow();
        return new Reading(
                Reading.Format.CSV,
                upload.encoding().name(),
                String.valueOf(head.separator()),
                decimalMark,
                head.names(),
                columns.time().text(),
                active.header().text(),
                reactive.map(column -> column.header().text()).orElse(null),
                voltage.map(column -> column.header().text()).orElse(null),
                active.scale().toString(),
                reactive.map(column -> column.scale().toString()).orElse(null),
                voltage.map(column -> column.scale().toString()).orElse(null),
                stamps.usedZone() ? zone : null,
                dateOrder);
    }

    private Optional<Column> column(Quantity quantity) {
        return Optional.ofNullable(columns.measured().get(quantity));
    }

    @Override
    public Set<Quantity> assumedUnits() {
        return columns.measured().keySet().stream()
                .filter(quantity -> !column(quantity).orElseThrow().unitStated())
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Quantity.class)));
    }

    @Override
    public boolean selfDescribing() {
        return false;
    }

    @Override
    public String place(long number) {
        return "Line " + number;
    }

    /** One measured column's cell in the current row. */
    private record Slot(Quantity quantity, Header header, NumberReader numbers, boolean mayBeEmpty, Cell cell) {}

    private final class Rows extends AbstractBaseCsvCallbackHandler<Rows> {

        private final Intake intake;
        private final Cell time = new Cell();
        private final Cell spare = new Cell();
        private final List<Slot> slots = new ArrayList<>();
        private final @Nullable Cell[] cellOfColumn = new Cell[head.headers().size()];
        private final double[] values = new double[Quantity.values().length];
        private final int cellsNeeded;
        private boolean overflows;
        private boolean swallowsRows;

        Rows(Intake intake) {
            this.intake = intake;
            cellOfColumn[columns.time().index()] = time;
            columns.measured().forEach((quantity, column) -> {
                boolean mayBeEmpty =
                        quantity == Quantity.VOLTAGE || column.header().text().equals(EXPORTED_REACTIVE);
                var numbers = new NumberReader(decimalMark, column.scale(), quantity.rating(generator));
                var slot = new Slot(quantity, column.header(), numbers, mayBeEmpty, new Cell());
                slots.add(slot);
                cellOfColumn[column.header().index()] = slot.cell;
            });
            cellsNeeded = 1
                    + slots.stream()
                            .mapToInt(slot -> slot.header.index())
                            .reduce(columns.time().index(), Math::max);
            Arrays.fill(values, Double.NaN);
        }

        @Override
        protected void handleBegin(long line) {
            overflows = false;
            swallowsRows = false;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            Cell cell = index < cellOfColumn.length ? cellOfColumn[index] : spare;
            if (cell != null) {
                cell.set(buffer, offset, length);
            }
            overflows |= index >= cellOfColumn.length && spare.length() > 0;
            swallowsRows |= quoted && holdsRow(buffer, offset, length);
        }

        /** A remark may span lines, but one that holds a whole row's separators has lost its closing quote. */
        private boolean holdsRow(char[] buffer, int offset, int length) {
            int separators = -1;
            for (int i = offset; i < offset + length && separators < cellOfColumn.length - 1; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    separators = 0;
                } else if (buffer[i] == head.separator() && separators >= 0) {
                    separators++;
                }
            }
            return separators >= cellOfColumn.length - 1;
        }

        @Override
        protected Rows buildRecord() {
            return this;
        }

        void take() {
            long line = getStartingLineNumber();
            if (line <= head.lastLine()) {
                return;
            }
            if (swallowsRows) {
                throw fault(
                        "", "A quote is opened and not closed, so the rows below would be lost. Close or remove it.");
            }
            boolean hasTime = getFieldCount() > columns.time().index() && time.length() > 0;
            long stamp = hasTime ? readStamp() : StampReader.UNREADABLE;
            if (stamp == StampReader.UNREADABLE) {
                if (hasTime
                        || slots.stream()
                                .anyMatch(slot -> slot.header.index() < getFieldCount() && slot.cell.length() > 0)) {
                    intake.untimed(line, hasTime ? time : "");
                }
            } else if (overflows) {
                throw fault(
                        "",
                        "The row has more cells than the header. If numbers hold commas, put them in quotes, or separate the cells by semicolons.");
            } else if (getFieldCount() < cellsNeeded) {
                intake.bad(line, stamp, "The row is cut short");
            } else {
                takeValues(line, stamp);
            }
        }

        private long readStamp() {
            try {
                return stamps.read(time);
            } catch (InvalidInputException invalid) {
                throw fault(
                        invalid.faults().get(0).field(), invalid.faults().get(0).message());
            }
        }

        private void takeValues(long line, long stamp) {
            for (int i = 0; i < slots.size(); i++) {
                Slot slot = slots.get(i);
                double value = slot.numbers.read(slot.cell);
                if (Double.isNaN(value) && (slot.cell.length() > 0 || !slot.mayBeEmpty)) {
                    intake.bad(line, stamp, reason(slot));
                    return;
                }
                values[slot.quantity.ordinal()] = value;
            }
            intake.row(
                    line,
                    stamp,
                    values[Quantity.ACTIVE.ordinal()],
                    values[Quantity.REACTIVE.ordinal()],
                    values[Quantity.VOLTAGE.ordinal()]);
        }

        private String reason(Slot slot) {
            if (NumberReader.looksLikeNumber(slot.cell)) {
                throw fault(
                        "decimalMark",
                        Quotes.of(slot.cell) + " in " + Quotes.of(slot.header.text()) + " is no number with a decimal "
                                + decimalMark.name().toLowerCase(Locale.ROOT) + ". Write all numbers alike, as "
                                + (decimalMark == DecimalMark.COMMA ? "-1234,5" : "-1234.5") + ", or set decimalMark.");
            }
            return (slot.cell.length() == 0 ? "An empty cell" : Quotes.of(slot.cell)) + " in "
                    + Quotes.of(slot.header.text());
        }

        InvalidInputException fault(String parameter, String message) {
            return new InvalidInputException(parameter, place(getStartingLineNumber()) + ": " + message);
        }
    }
}

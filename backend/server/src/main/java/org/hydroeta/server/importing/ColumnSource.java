package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.Channels.Channel;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;
import org.hydroeta.server.table.Cell;
import org.hydroeta.server.table.Row;
import org.jspecify.annotations.Nullable;

/** A table with a column for each quantity. */
final class ColumnSource implements Source {
    /** Under the heading that an export writes, an empty cell means "not measured", as a missing field does in JSON. */
    private static final String EXPORTED_REACTIVE = "reactivePowerMvar";

    private record Slot(Channel channel, int column, ValueReader reader, boolean mayBeEmpty) {}

    private final Table table;
    private final List<Channel> channels;
    private final List<Quality> flags;
    private final List<Optional<Header>> ownTimes;
    private final List<Header> used;
    private final double[] values = new double[Quantity.values().length];

    ColumnSource(Table table) {
        this.table = table;
        TableHead head = table.head;
        channels = Channels.of(
                head.where(header -> !table.times.columns.all().contains(header)).stream()
                        .map(header -> header.withUnitFrom(unitInCells(head, header))
                                .withUnitFrom(unitElsewhere(head, header)))
                        .toList(),
                table.options);
        List<Header> measured = channels.stream()
                .map(channel -> head.headers().get(channel.header().index()))
                .toList();
        flags = Quality.of(head, measured, table.options);
        ownTimes = measured.stream()
                .map(header -> TimeColumns.pairedWith(head, header))
                .toList();
        used = Stream.of(
                        measured.stream(),
                        flags.stream().map(flag -> flag.column),
                        ownTimes.stream().flatMap(Optional::stream))
                .flatMap(some -> some)
                .toList();
        Arrays.fill(values, Double.NaN);
    }

    private static String unitInCells(TableHead head, Header column) {
        return head.rows().stream()
                .limit(100)
                .map(row -> ValueReader.WITH_UNIT.matcher(TableHead.cell(row, column.index())))
                .filter(Matcher::matches)
                .map(cell -> cell.group(2))
                .findFirst()
                .orElse("");
    }

    /** A column of units beside it, or a title such as "Unit: MWh", speaks of active power only. */
    private static String unitElsewhere(TableHead head, Header column) {
        Stream<String> beside =
                head
                        .where(header -> header.index() == column.index() + 1 && Selection.holdsUnits(head, header))
                        .stream()
                        .flatMap(header -> head.cells(header).stream());
        List<String> found = Stream.concat(
                        beside,
                        head.titles().stream()
                                .filter(title -> title.matches(
                                        "(?i).*(\\b(units?|uom|einheit|unidade?|in)\\W+|[(\\[])[km]?wh?\\b.*")))
                .map(text -> Header.of(0, "in " + text).unit())
                .flatMap(unit -> Quantity.ACTIVE.scale(unit).stream())
                .map(Scale::toString)
                .distinct()
                .toList();
        boolean active = Quantity.ACTIVE.isNamedBy(column) && column.unit() == null;
        Fields.require(
                !active || found.size() < 2,
                "",
                "The file gives " + Quotes.of(column.text()) + " several units: " + Quotes.list(found)
                        + ". Import each part as a file of its own.");
        return active && !found.isEmpty() ? found.get(0) : "";
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public List<String> names() {
        return table.head.names();
    }

    @Override
    public String place(long number) {
        return table.grid.place(number);
    }

    @Override
    public Read readInto(Intake intake) throws IOException {
        if (table.times.columns.numbered()) {
            table.survey(used, row -> table.times.see("", row));
        }
        DecimalMark mark = table.decimalMark(
                used,
                (row, see) -> channels.forEach(
                        channel -> see.accept(channel, row.cell(channel.header().index()))));
        Slot[] slots = channels.stream()
                .map(channel -> new Slot(
                        channel,
                        channel.header().index(),
                        new ValueReader(channel, mark, table.generator),
                        channel.quantity() == Quantity.VOLTAGE
                                || channel.header().text().equals(EXPORTED_REACTIVE)))
                .toArray(Slot[]::new);
        int cellsNeeded = 1
                + channels.stream()
                        .filter(channel -> channel.quantity() != Quantity.HEAD)
                        .mapToInt(channel -> channel.header().index())
                        .max()
                        .orElseThrow();
        ToLongFunction<Row> stamps = table.times.reader("");
        boolean energy = channels.stream().anyMatch(channel -> channel.scale().isEnergy());
        warnOfUnused(intake);

        try (var series = new SeriesSet(channels, table.options)) {
            boolean paired = ownTimes.stream().allMatch(Optional::isPresent);
            table.read(
                    used,
                    paired
                            ? pairs(slots, series, intake)
                            : row -> {
                                long stamp = stamps.applyAsLong(row);
                                if (stamp == StampReader.UNREADABLE) {
                                    table.untimed(row, used, intake);
                                    return;
                                }
                                String fault =
                                        row.count() < cellsNeeded ? "The row is cut short" : readValues(row, slots);
                                if (energy) {
                                    // Energy becomes power only once the intervals' length is known.
                                    channels.forEach(channel -> series.add(
                                            channel,
                                            stamp,
                                            fault == null
                                                    ? values[channel.quantity().ordinal()]
                                                    : Double.NaN,
                                            row.line(),
                                            requireNonNullElse(fault, "An empty cell")));
                                } else if (fault == null) {
                                    intake.row(row.line(), stamp, values);
                                } else {
                                    intake.bad(row.line(), stamp, fault);
                                }
                            },
                    intake,
                    paired);
            Timing timing = (energy || paired) ? series.joinInto(intake, table.times.finish()) : table.times.finish();
            return new Read(
                    table.reading(Reading.TableLayout.COLUMN_PER_QUANTITY, names(), channels, flags, mark), timing);
        }
    }

    private Consumer<Row> pairs(Slot[] slots, SeriesSet series, Intake intake) {
        List<ToLongFunction<Row>> stamps = ownTimes.stream()
                .map(time -> table.times.reader(time.orElseThrow()))
                .toList();
        return row -> {
            for (int i = 0; i < slots.length; i++) {
                Slot slot = slots[i];
                Cell cell = row.cell(slot.column);
                long stamp = stamps.get(i).applyAsLong(row);
                double value = slot.reader.read(cell);
                if (stamp != StampReader.UNREADABLE) {
                    String fault = Double.isNaN(value) ? slot.reader.fault(cell) : Quality.fault(flags, row);
                    series.add(
                            slot.channel,
                            stamp,
                            fault == null ? value : Double.NaN,
                            row.line(),
                            requireNonNullElse(fault, ""));
                } else if (i == 0 && cell.length() > 0) {
                    table.untimed(row, used, intake);
                }
            }
        };
    }

    private void warnOfUnused(Intake intake) {
        boolean hasReactive = channels.stream().anyMatch(channel -> channel.quantity() == Quantity.REACTIVE);
        table.head
                .where(header ->
                        header.phrase().matches(hasReactive ? ".*lead ?lag.*" : ".*power factor.*|pf|cos ?phi"))
                .forEach(header -> intake.warn(Quotes.of(header.text())
                        + " is not used. Reactive power is read with its own sign, and from its own column only."));
    }

    /** Gives what is wrong with the row, if anything. Without its head, a row is still a sample. */
    private @Nullable String readValues(Row row, Slot[] slots) {
        for (Slot slot : slots) {
            Cell cell = row.cell(slot.column);
            double value = slot.reader.read(cell);
            if (Double.isNaN(value)
                    && (cell.length() > 0 || !slot.mayBeEmpty)
                    && slot.channel.quantity() != Quantity.HEAD) {
                return slot.reader.fault(cell);
            }
            values[slot.channel.quantity().ordinal()] = value;
        }
        return Quality.fault(flags, row);
    }
}

package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.Channels.Channel;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;
import org.hydroeta.server.table.Cell;
import org.hydroeta.server.table.Row;

/** A table with a row for each tag and time, or for each tag and day. A first pass finds its tags. */
final class TagSource implements Source {
    private static final int MOST_TAGS = 5000;

    private record Slot(Channel channel, ValueReader reader, ToLongFunction<Row> stamps) {}

    private final Table table;
    private final TagColumns columns;
    private final List<Quality> flags;
    private final List<Header> used;
    /** Each tag's unit of measure, as the file writes it. */
    private final Map<String, String> units = new LinkedHashMap<>();

    private final Set<String> changingUnit = new HashSet<>();
    private List<Channel> channels = List.of();

    TagSource(Table table, TagColumns columns) throws IOException {
        this.table = table;
        this.columns = columns;
        flags = Quality.of(table.head, columns.all(), table.options);
        used = Stream.concat(columns.all().stream(), flags.stream().map(flag -> flag.column))
                .toList();
        table.survey(used, this::see);
        if (columns.periods() != null) {
            table.times.periods.settle(columns.periods());
        }
    }

    private void see(Row row) {
        String tag = columns.tagOf(row);
        String unit = columns.unitOf(row);
        String before = units.getOrDefault(tag, "");
        if (before.isEmpty()) {
            Fields.require(
                    units.size() < MOST_TAGS,
                    "tagColumn",
                    "The file has more than " + MOST_TAGS + " tags. Export the unit's own, or set tagColumn.");
            units.put(tag, unit);
        } else if (columns.unit() != null && !unit.isEmpty() && !unit.equalsIgnoreCase(before)) {
            changingUnit.add(tag);
        }
        table.times.see(tag, row);
        LocalDate date = columns.periods() == null ? null : table.times.dateOf(row);
        for (int i = 0; date != null && i < columns.values().size(); i++) {
            if (cell(row, i).length() > 0) {
                table.times.periods.see(tag, date, i + 1);
            }
        }
    }

    private Cell cell(Row row, int value) {
        return row.cell(columns.values().get(value).index());
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public List<String> names() {
        List<String> headings = Header.texts(table.head.where(
                header -> columns.periods() == null || !columns.values().contains(header)));
        return Stream.concat(units.keySet().stream(), headings.stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    @Override
    public String place(long number) {
        return table.grid.place(number);
    }

    @Override
    public Read readInto(Intake intake) throws IOException {
        channels = Channels.of(
                units.entrySet().stream()
                        .map(tag -> withUnit(tag.getKey(), tag.getValue()))
                        .toList(),
                table.options);
        Fields.require(
                columns.periods() == null || channels.get(0).unitStated(),
                "activeUnit",
                "Nothing tells whether the periods hold power or energy. " + Quantity.ACTIVE.setUnit() + ".");
        Map<String, Channel> ofTag = channels.stream()
                .collect(Collectors.toMap(channel -> channel.header().text(), channel -> channel));
        DecimalMark mark = table.decimalMark(
                used,
                (row, see) -> Optional.ofNullable(ofTag.get(columns.tagOf(row)))
                        .ifPresent(channel ->
                                columns.values().forEach(value -> see.accept(channel, row.cell(value.index())))));
        var slots = new HashMap<String, Slot>();
        ofTag.forEach((tag, channel) -> {
            Fields.require(
                    !changingUnit.contains(tag),
                    "",
                    "The unit of " + Quotes.of(tag)
                            + " changes within the file. Import each part as a file of its own.");
            slots.put(tag, new Slot(channel, new ValueReader(channel, mark, table.generator), table.times.reader(tag)));
        });
        try (var series = new SeriesSet(channels, table.options)) {
            table.read(
                    used,
                    row -> {
                        Slot slot = slots.get(columns.tagOf(row));
                        if (slot != null
                                && !(columns.periods() == null
                                        ? readValue(row, slot, series)
                                        : readDay(row, slot, series))) {
                            table.untimed(row, used, intake);
                        }
                    },
                    intake,
                    false);
            Timing timing = series.joinInto(intake, table.times.finish());
            var layout = columns.periods() == null ? Reading.TableLayout.ROW_PER_TAG : Reading.TableLayout.ROW_PER_DAY;
            return new Read(table.reading(layout, names(), channels, flags, mark), timing);
        }
    }

    /** A tag such as U1.MW may be in kW: the unit beside the value counts before the name. */
    private static Header withUnit(String tag, String unit) {
        Header name = Header.of(0, tag);
        return new Header(
                0,
                tag,
                name.words(),
                unit.isEmpty()
                        ? name.unit()
                        : requireNonNullElse(Header.of(0, "in " + unit).unit(), unit));
    }

    private boolean readValue(Row row, Slot slot, SeriesSet series) {
        long stamp = slot.stamps.applyAsLong(row);
        if (stamp != StampReader.UNREADABLE) {
            add(row, slot, stamp, cell(row, 0), series);
        }
        return stamp != StampReader.UNREADABLE;
    }

    private boolean readDay(Row row, Slot slot, SeriesSet series) {
        LocalDate date = table.times.dateOf(row);
        Periods periods = table.times.periods;
        for (int i = 0; date != null && i < columns.values().size(); i++) {
            if (cell(row, i).length() > 0 || (periods.isUsual(date) && i * periods.nanos() < Stamps.DAY)) {
                add(row, slot, periods.start(slot.channel.header().text(), date, i + 1), cell(row, i), series);
            }
        }
        return date != null;
    }

    private void add(Row row, Slot slot, long stamp, Cell cell, SeriesSet series) {
        double value = slot.reader.read(cell);
        String fault = Double.isNaN(value) ? slot.reader.fault(cell) : Quality.fault(flags, row);
        series.add(slot.channel, stamp, fault == null ? value : Double.NaN, row.line(), requireNonNullElse(fault, ""));
    }
}

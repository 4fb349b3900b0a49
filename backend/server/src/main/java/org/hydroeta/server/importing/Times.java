package org.hydroeta.server.importing;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.hydroeta.server.importing.ImportOptions.DateOrder;
import org.hydroeta.server.importing.ImportOptions.Stamp;
import org.hydroeta.server.table.Row;
import org.jspecify.annotations.Nullable;

/** Gives a table's rows their stamps. Each series has a clock of its own, since its rows' order tells a repeated hour's passes apart. */
final class Times {
    private record Series(WallClock clock, StampReader stamps) {}

    final TimeColumns columns;
    final ZoneId zone;
    final @Nullable DateOrder order;
    final Periods periods;
    private final NamedZone named;
    private final ImportOptions options;
    private final List<String> numbers;
    private final boolean endsSoFar;
    private final Map<String, Series> series = new HashMap<>();

    Times(TableHead head, TimeColumns columns, @Nullable DateOrder order, ImportOptions options, ZoneId plantZone) {
        this.columns = columns;
        this.order = order;
        this.options = options;
        named = options.timeZone() == null
                ? NamedZone.of(head, columns, plantZone)
                : new NamedZone(options.timeZone(), null);
        zone = named.zone();
        periods = new Periods(zone, options.timeZone() != null);
        numbers = head.cells(columns.date().get(0)).stream()
                .filter(Spellings.NUMBER.asMatchPredicate())
                .toList();
        endsSoFar = options.stamp() != null
                ? options.stamp() == Stamp.END
                : headingMarksEnd()
                        || columns.all().stream()
                                .flatMap(header -> head.cells(header).stream())
                                .anyMatch(cell -> cell.matches("(.*[ T])?24:00.*"));
    }

    private boolean headingMarksEnd() {
        return columns.all().stream()
                .anyMatch(header -> header.marksEnd() && header.phrase().matches("(?!.*\\b(from|start)\\b).*"));
    }

    private Series of(String name) {
        return series.computeIfAbsent(name, unused -> {
            var clock = new WallClock(zone, options.timeZone() != null, endsSoFar);
            return new Series(clock, new StampReader(clock, order, numbers));
        });
    }

    @Nullable
    LocalDate dateOf(Row row) {
        return of("").stamps.readDate(columns.dateOf(row));
    }

    /** Notes a row's period, before any row is read. */
    void see(String name, Row row) {
        LocalDate date = columns.numbered() ? dateOf(row) : null;
        if (date != null && columns.numberOf(row) >= 0) {
            periods.see(name, date, columns.numberOf(row));
        }
    }

    /** What reads one series' rows. It gives {@link StampReader#UNREADABLE} for a row without a time. */
    ToLongFunction<Row> reader(String name) {
        if (!columns.numbered()) {
            StampReader stamps = of(name).stamps;
            return row -> stamps.read(columns.textOf(row));
        }
        periods.settle(columns.clock().get(0), columns.perHour(), options);
        return row -> {
            LocalDate date = dateOf(row);
            return date == null || columns.numberOf(row) < 0
                    ? StampReader.UNREADABLE
                    : periods.start(name, date, columns.numberOf(row));
        };
    }

    /** The same, for a value that has a column of times to itself. */
    ToLongFunction<Row> reader(Header column) {
        StampReader stamps = of("#" + column.index()).stamps;
        return row -> stamps.read(row.cell(column.index()));
    }

    boolean usedZone() {
        return series.values().stream().anyMatch(each -> each.stamps.usedZone());
    }

    /** What all the rows have shown. */
    Timing finish() {
        series.values().forEach(each -> each.clock.finish());
        if (periods.sawSummer || series.values().stream().anyMatch(each -> each.clock.sawSummer)) {
            named.requireNoStandardName();
        }
        if (periods.nanos() > 0) {
            return new Timing(Stamp.START, new Step(periods.nanos(), Step.StepOrigin.PERIODS), false);
        }
        return Timing.of(
                options,
                headingMarksEnd(),
                series.values().stream().map(Series::stamps).toList());
    }
}

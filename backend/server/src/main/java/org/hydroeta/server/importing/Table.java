package org.hydroeta.server.importing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.importing.Channels.Channel;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;
import org.hydroeta.server.table.Cell;
import org.hydroeta.server.table.Grid;
import org.hydroeta.server.table.Row;
import org.hydroeta.server.table.SheetGrid;
import org.jspecify.annotations.Nullable;

/** What every layout of a table shares: its header, its times, and the walk over one unit's rows. */
final class Table {
    final Grid grid;
    final TableHead head;
    final ImportOptions options;
    final Generator generator;
    final Times times;
    private final TimeColumns time;
    private final Selection selection;
    private final Reading.Format format;
    private final Charset encoding;

    Table(
            Grid grid,
            Reading.Format format,
            Charset encoding,
            ImportOptions options,
            Generator generator,
            ZoneId plantZone)
            throws IOException {
        this.grid = grid;
        this.format = format;
        this.encoding = encoding;
        this.options = options;
        this.generator = generator;
        head = TableHead.of(grid);
        time = TimeColumns.of(head, options);
        selection = new Selection(head, time.all(), options.rowsOf());
        times = new Times(
                head, time, options.dateOrder() != null ? options.dateOrder() : dateOrder(), options, plantZone);
    }

    private ImportOptions.@Nullable DateOrder dateOrder() throws IOException {
        var orders = new DateOrders();
        head.cells(time.date().get(0)).forEach(orders::see);
        if (!orders.isSettled() && !grid.headIsWhole()) {
            survey(List.of(), row -> orders.see(time.dateOf(row).toString()));
        }
        return orders.order();
    }

    /** {@code values} gives the cells of a row that are to be read, each with its channel. */
    DecimalMark decimalMark(List<Header> used, BiConsumer<Row, BiConsumer<Channel, Cell>> values) throws IOException {
        if (options.decimalMark() != null) {
            return options.decimalMark();
        }
        var marks = new DecimalMarks(grid);
        Consumer<Row> see = row -> values.accept(row, (channel, cell) -> marks.see(cell.toString(), greatest(channel)));
        Row row = row(used);
        for (List<String> cells : head.rows()) {
            row.set(0, cells);
            see.accept(row);
        }
        if (!marks.isSettled() && !grid.headIsWhole()) {
            survey(used, see);
        }
        return marks.mark();
    }

    /** Far above anything that the channel could hold, in its own unit. */
    private double greatest(Channel channel) {
        double rating = channel.quantity().rating(generator);
        Scale scale = channel.scale();
        return channel.unitStated() && !scale.isEnergy()
                ? 4 * rating / scale.factor(rating) / Math.pow(10, scale.exponent())
                : Double.POSITIVE_INFINITY;
    }

    private Row row(List<Header> used) {
        return new Row(
                head.headers().size(),
                Stream.of(used, time.all(), selection.columns)
                        .flatMap(List::stream)
                        .mapToInt(Header::index));
    }

    /** A pass before the one that reads. */
    void survey(List<Header> used, Consumer<Row> take) throws IOException {
        grid.keep();
        scan(used, take, row -> {});
    }

    /** With {@code ownTimes}, a row without the first time is taken too: its other values have theirs. */
    void read(List<Header> used, Consumer<Row> take, Intake intake, boolean ownTimes) throws IOException {
        scan(
                used,
                row -> {
                    Fields.require(
                            !row.overflows(),
                            "",
                            "The row has more cells than the header. If numbers hold commas, put them in quotes, or separate the cells by semicolons.");
                    take.accept(row);
                },
                ownTimes ? take : row -> untimed(row, used, intake));
    }

    private void scan(List<Header> used, Consumer<Row> take, Consumer<Row> undated) throws IOException {
        int date = time.date().get(0).index();
        Cell lastDate = Cell.of("");
        grid.scan(row(used), row -> {
            try {
                if (row.line() > head.lastLine()) {
                    if (!time.clock().isEmpty()
                            && hasDigit(row.cell(time.clock().get(0).index()))) {
                        row.fillDown(date, lastDate);
                    }
                    if (!hasDigit(row.cell(date))) {
                        undated.accept(row);
                    } else if (selection.keeps(row)) {
                        take.accept(row);
                    }
                }
            } catch (InvalidInputException invalid) {
                throw new InvalidInputException(
                        invalid.faults().get(0).field(),
                        grid.place(row.line()) + ": " + invalid.faults().get(0).message());
            }
        });
        selection.requireAny();
    }

    private static boolean hasDigit(Cell cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** A row without a time is blank, the header again, or left out. Another header would change what the rows below mean. */
    void untimed(Row row, List<Header> used, Intake intake) {
        List<String> cells =
                used.stream().map(header -> row.cell(header.index()).toString()).toList();
        CharSequence date = time.dateOf(row);
        List<String> first = grid.head().stream()
                .takeWhile(line -> line.number() <= head.lastLine())
                .map(line -> used.stream()
                        .map(header -> TableHead.cell(line.cells(), header.index()))
                        .collect(joining("\n")))
                .toList();
        boolean blank = cells.stream().allMatch(String::isEmpty);
        if ((blank && date.length() == 0) || (!blank && first.contains(String.join("\n", cells)))) {
            return;
        }
        boolean heading = cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .allMatch(cell -> !NumberReader.looksLikeNumber(cell)
                                && !ValueReader.WITH_UNIT.matcher(cell).matches())
                && cells.stream()
                        .anyMatch(cell -> head.names().contains(cell)
                                || (Header.of(0, cell).unit() != null && cell.length() < 60));
        Fields.require(
                !heading,
                "",
                "A second header differs from the first, so the rows below may mean something else. Import each part as a file of its own.");
        intake.untimed(row.line(), time.textOf(row).toString().strip());
    }

    /** {@code names} are the columns or tags to choose from. */
    Reading reading(
            Reading.TableLayout layout,
            List<String> names,
            List<Channel> channels,
            List<Quality> flags,
            DecimalMark mark) {
        Function<Quantity, Optional<Channel>> of = quantity -> channels.stream()
                .filter(channel -> channel.quantity() == quantity)
                .findFirst();
        Function<Quantity, @Nullable String> name = quantity ->
                of.apply(quantity).map(channel -> channel.header().text()).orElse(null);
        Function<Quantity, @Nullable String> unit = quantity ->
                of.apply(quantity).map(channel -> channel.scale().toString()).orElse(null);
        return new Reading(
                format,
                layout,
                grid instanceof SheetGrid ? null : encoding.name(),
                grid instanceof SheetGrid sheet ? sheet.name() : null,
                Objects.toString(grid.separator(), null),
                mark,
                names,
                String.join(", ", Header.texts(time.date())),
                time.clock().isEmpty() ? null : time.clock().get(0).text(),
                channels.get(0).header().text(),
                name.apply(Quantity.REACTIVE),
                name.apply(Quantity.VOLTAGE),
                name.apply(Quantity.HEAD),
                flags.isEmpty()
                        ? null
                        : flags.stream().map(flag -> flag.column.text()).collect(joining(", ")),
                channels.get(0).scale().toString(),
                unit.apply(Quantity.REACTIVE),
                unit.apply(Quantity.VOLTAGE),
                unit.apply(Quantity.HEAD),
                times.usedZone() ? times.zone : null,
                times.order);
    }
}

package org.hydroeta.server.importing;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.readings.Log;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.table.Csv;
import org.hydroeta.server.table.CsvGrid;
import org.hydroeta.server.table.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** A data logger's CSV file in memory: its time, and every other column that holds numbers. */
record LoggerFile(String time, List<String> channels, Log log, List<String> warnings) {

    private static final long MOST_VALUES = 12_000_000;
    private static final Pattern TIME_HEADING = Pattern.compile("t|time|zeit|tempo|temps|tiempo|tid|seconds?|elapsed");
    private static final Pattern NOT_SECONDS = Pattern.compile("ms|min|minutes?|h|hours?");

    private record Channel(Header header, DoubleStream.Builder values) {}

    static LoggerFile read(
            InputStream body,
            @Nullable String timeColumn,
            ImportOptions.@Nullable DecimalMark statedMark,
            ImportOptions.@Nullable DateOrder statedOrder)
            throws IOException {
        try (var upload = new Upload(body, null)) {
            Fields.require(
                    !upload.isWorkbook(),
                    "",
                    "This is a workbook or a zip archive. Save the sheet as CSV, and send that.");
            var grid = new CsvGrid(upload);
            TableHead head = TableHead.of(grid);
            try {
                return read(upload, grid, head, timeColumn(head, timeColumn), statedMark, statedOrder);
            } catch (InvalidInputException invalid) {
                throw new RefusedFileException(invalid, head.names());
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CsvParseException malformed) {
            throw new InvalidInputException("", "A row is far too long, or its quotes do not match. Correct it.");
        }
    }

    private static Header timeColumn(TableHead head, @Nullable String chosen) {
        List<Header> found = head.headers().stream()
                .filter(header -> chosen != null
                        ? header.text().equals(chosen)
                        : head.cells(header).stream().anyMatch(Spellings::looksLikeDate)
                                || (!header.text().matches("T\\b.*")
                                        && header.words().stream().limit(1).anyMatch(TIME_HEADING.asMatchPredicate())))
                .toList();
        Fields.require(
                found.size() == 1,
                "time",
                "Set time to the one column that holds the time: seconds, or a date with its time of day.");
        Fields.require(
                found.get(0).words().stream().noneMatch(NOT_SECONDS.asMatchPredicate()),
                "time",
                Quotes.of(found.get(0).text()) + " is not in seconds. Convert it, or give dates with times.");
        return found.get(0);
    }

    private static LoggerFile read(
            Upload upload,
            CsvGrid grid,
            TableHead head,
            Header time,
            ImportOptions.@Nullable DecimalMark statedMark,
            ImportOptions.@Nullable DateOrder statedOrder)
            throws IOException {
        boolean dated = head.cells(time).stream().anyMatch(Spellings::looksLikeDate);
        List<Channel> channels = head.headers().stream()
                .filter(header -> !header.equals(time)
                        && !header.text().isEmpty()
                        && head.cells(header).stream()
                                .anyMatch(cell -> NumberReader.looksLikeNumber(cell.replaceFirst("[eE][-+]?\\d+$", ""))
                                        && !cell.contains(":")
                                        && !Spellings.looksLikeDate(cell)))
                .map(header -> new Channel(header, DoubleStream.builder()))
                .toList();
        Fields.require(
                !channels.isEmpty(),
                "",
                "No column beside the time holds numbers. Check the file's header and separator.");
        var marks = new DecimalMarks(grid);
        var orders = new DateOrders();
        head.cells(time).forEach(orders::see);
        Stream.concat(channels.stream().map(Channel::header), dated ? Stream.empty() : Stream.of(time))
                .flatMap(header -> head.cells(header).stream())
                .forEach(cell -> marks.see(cell, Double.POSITIVE_INFINITY));
        var numbers = new NumberReader(statedMark != null ? statedMark : marks.mark(), ActiveUnit.MEGAWATT, 1);
        var stamps = new StampReader(
                new WallClock(ZoneOffset.UTC), statedOrder != null ? statedOrder : orders.order(), List.of());

        var seconds = DoubleStream.builder();
        long firstStamp = StampReader.UNREADABLE;
        double previous = Double.NEGATIVE_INFINITY;
        long rows = 0;
        long untimed = 0;
        long unreadable = 0;
        for (CsvRecord row : Csv.parser(grid.separator()).ofCsvRecord(upload.text())) {
            if (row.getStartingLineNumber() <= head.lastLine()) {
                continue;
            }
            long stamp = dated ? stamps.read(cell(row, time)) : StampReader.UNREADABLE;
            firstStamp = firstStamp == StampReader.UNREADABLE ? stamp : firstStamp;
            double now = !dated
                    ? numbers.read(cell(row, time))
                    : stamp == StampReader.UNREADABLE ? Double.NaN : (double) (stamp - firstStamp) / Stamps.SECOND;
            if (!Double.isFinite(now)) {
                untimed += row.getFields().stream().allMatch(String::isBlank) ? 0 : 1;
                continue;
            }
            if (now <= previous
                    || (row.getFieldCount() > head.headers().size()
                            && !row.getField(head.headers().size()).isBlank())) {
                throw new InvalidInputException(
                        "",
                        "Line " + row.getStartingLineNumber()
                                + (now <= previous
                                        ? ": the time does not rise. Sort the rows, and give each a time of its own."
                                        : ": the row has more cells than the header. If numbers hold commas, separate the cells by semicolons."));
            }
            if (++rows * (channels.size() + 1) > MOST_VALUES) {
                throw new ProblemException(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "The file has more than 12 million values. Leave out columns, or split it.");
            }
            seconds.add(now);
            previous = now;
            for (Channel channel : channels) {
                double value = numbers.read(cell(row, channel.header));
                unreadable += Double.isFinite(value) ? 0 : 1;
                channel.values.add(Double.isFinite(value) ? value : Double.NaN);
            }
        }
        Fields.require(
                rows >= 10 && untimed <= rows,
                "time",
                "Few rows have a time that can be read in " + Quotes.of(time.text())
                        + ". Give seconds, or times such as " + StampReader.EXAMPLE + ".");
        List<String> warnings = Stream.of(
                        untimed == 0 ? "" : "Rows without a readable time, left out: " + untimed + ".",
                        unreadable == 0
                                ? ""
                                : "Cells that are empty or no number, left out of the means: " + unreadable + ".")
                .filter(text -> !text.isEmpty())
                .toList();
        return new LoggerFile(
                time.text(),
                channels.stream().map(channel -> name(channel.header)).toList(),
                new Log(
                        seconds.build().toArray(),
                        channels.stream()
                                .map(channel -> channel.values.build().toArray())
                                .toList()),
                warnings);
    }

    /** With the unit that a row of units gave it. */
    private static String name(Header header) {
        return header.unit() != null && Header.of(0, header.text()).unit() == null
                ? header.text() + " (" + header.unit() + ")"
                : header.text();
    }

    private static String cell(CsvRecord row, Header column) {
        return column.index() < row.getFieldCount()
                ? row.getField(column.index()).replace('\u00A0', ' ').strip()
                : "";
    }
}

package org.hydroeta.server.workbook;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.hydroeta.engine.input.Fault;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.method.Method;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.RecordBinder;
import org.hydroeta.server.table.Sheet;
import org.hydroeta.server.table.Xlsx;
import org.hydroeta.server.workbook.Layout.Route;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads a filled workbook into the JSON of its input, and remembers where each value stood. Columns are found by the
 * grey names above them, so users may add rows, columns and sheets of their own.
 */
final class WorkbookReader {

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?(E[-+]?\\d{1,2})?");
    static final int MOST_TITLE_ROWS = 30;

    /** An entry of a list, with its path in the input. */
    private record Entry(ObjectNode json, String path) {}

    /** A sheet, and the row of its columns' names. */
    private record Found(Sheet sheet, int names) {

        int column(String key) {
            return sheet.rows().get(names).indexOf(key);
        }

        String cell(int row, int column) {
            return column < 0 ? "" : sheet.cell(row, column);
        }

        String place(int row, int column) {
            return "Sheet " + Quotes.of(sheet.name())
                    + (column < 0 ? ", row " + (row + 1) : ", cell " + new CellAddress(row, column));
        }
    }

    final ObjectNode input = JsonMapper.shared().createObjectNode();

    private final String firstSheet;
    private final Map<String, String> places = new HashMap<>();
    private final Map<Layout, Map<List<String>, Entry>> entries = new HashMap<>();

    WorkbookReader(Method<?, ?> method, byte[] file) {
        this(
                Layout.of(method.input(), ""),
                Xlsx.read(file),
                "This is not a workbook for " + Quotes.of(method.title())
                        + ". Download that template and fill it in, or load the file into a single table.");
    }

    WorkbookReader(Layout first, List<Sheet> sheets, String ifMissing) {
        entries.put(first, Map.of(List.of(), new Entry(input, "")));
        Found singles = find(first, sheets).orElseThrow(() -> new InvalidInputException("", ifMissing));
        firstSheet = "Sheet " + Quotes.of(singles.sheet.name());
        readSingles(first, singles);
        for (Layout layout : first.all()) {
            entries.putIfAbsent(layout, new HashMap<>());
            if (layout != first) {
                find(layout, sheets).ifPresent(found -> readList(layout, found));
            }
        }
    }

    private static Optional<Found> find(Layout layout, List<Sheet> sheets) {
        boolean single = layout.shape == Layout.Shape.SINGLE;
        List<String> keys = single
                ? List.of(layout.prefix() + WorkbookWriter.VALUE_KEY, layout.prefix() + WorkbookWriter.FIELD_KEY)
                : layout.columns.stream().map(layout::key).toList();
        Predicate<List<String>> names = row -> single ? row.containsAll(keys) : !Collections.disjoint(row, keys);
        var found = new ArrayList<Found>();
        for (Sheet sheet : sheets) {
            OptionalInt row = IntStream.range(
                            0, Math.min(MOST_TITLE_ROWS, sheet.rows().size()))
                    .filter(i -> names.test(sheet.rows().get(i)))
                    .findFirst();
            // The sheet of uncertainties holds fields' names too, as its values.
            if (row.isPresent()
                    && (single
                            || sheet.rows().stream()
                                    .limit(row.getAsInt())
                                    .flatMap(List::stream)
                                    .noneMatch(cell -> cell.equals("uncertainties.field")))) {
                found.add(new Found(sheet, row.getAsInt()));
            }
            Fields.require(
                    single
                            || row.isPresent()
                            || !sheet.name().equals(layout.sheetName())
                            || sheet.rows().stream()
                                    .limit(MOST_TITLE_ROWS)
                                    .flatMap(List::stream)
                                    .anyMatch(cell ->
                                            cell.matches("[\\w.-]+:[a-z][\\w.]+") && !cell.startsWith(layout.prefix())),
                    "",
                    "Sheet " + Quotes.of(sheet.name())
                            + " has lost the grey row of names above its values. Copy that row back from the template.");
        }
        Fields.require(
                found.size() < 2,
                "",
                "The sheets "
                        + found.stream()
                                .map(each -> Quotes.of(each.sheet.name()))
                                .collect(joining(" and ")) + " hold the same table. Keep one.");
        return found.stream().findFirst();
    }

    private void readSingles(Layout layout, Found found) {
        int values = found.column(layout.prefix() + WorkbookWriter.VALUE_KEY);
        int keys = found.column(layout.prefix() + WorkbookWriter.FIELD_KEY);
        var seen = new HashSet<String>();
        for (int row = found.names + 1; row < found.sheet.rows().size(); row++) {
            String key = found.cell(row, keys);
            if (!key.isEmpty()) {
                Route column = Fields.needed(
                        layout.columns.stream()
                                .filter(each -> layout.key(each).equals(key))
                                .findFirst()
                                .orElse(null),
                        "",
                        found.place(row, keys) + ": this method has no field " + Quotes.of(key)
                                + ". Is the workbook for another method?");
                Fields.require(seen.add(key), "", found.place(row, keys) + ": this field has a row already. Keep one.");
                set(new Entry(input, ""), column, found, row, values);
            }
        }
    }

    private void readList(Layout layout, Found found) {
        Layout owner = requireNonNull(layout.owner);
        int[] columns = layout.columns.stream()
                .mapToInt(column -> found.column(layout.key(column)))
                .toArray();
        boolean[] used = new boolean[columns.length];
        for (int j = 0; j < columns.length; j++) {
            int column = columns[j];
            used[j] = IntStream.range(found.names + 1, found.sheet.rows().size())
                    .anyMatch(row -> !found.cell(row, column).isEmpty());
            Fields.require(
                    column < 0
                            || found.sheet.rows().get(found.names).lastIndexOf(found.cell(found.names, column))
                                    == column,
                    "",
                    found.place(found.names, column) + ": this column is there twice. Keep one.");
        }
        for (int i = found.names + 1; i < found.sheet.rows().size(); i++) {
            int row = i;
            List<String> cells = found.sheet.rows().get(row);
            boolean blank = layout.shape == Layout.Shape.MATRIX
                    ? cells.size() <= columns[0]
                    : Arrays.stream(columns)
                            .allMatch(column -> found.cell(row, column).isEmpty());
            if (blank) {
                continue;
            }
            List<String> numbers = layout.numbered().stream()
                    .map(list -> found.cell(row, found.column(list.numberKey())))
                    .toList();
            Entry holder = Fields.needed(
                    requireNonNull(entries.get(owner))
                            .get(numbers.subList(0, owner.numbered().size())),
                    "",
                    found.place(row, -1) + ": its first columns name no row of the sheet "
                            + Quotes.of(owner.sheetName()) + ". Give the number of the row that it belongs to.");
            switch (layout.shape) {
                case RECORDS, SINGLE -> readRecord(layout, holder, numbers, found, row, columns);
                case NUMBERS ->
                    IntStream.range(0, columns.length)
                            .filter(j -> used[j])
                            .forEach(j -> append(
                                    holder,
                                    layout.columns.get(j),
                                    value(layout.columns.get(j), found.cell(row, columns[j])),
                                    found.place(row, columns[j])));
                case MATRIX ->
                    append(
                            holder,
                            layout.route,
                            input.arrayNode()
                                    .addAll(cells.stream()
                                            .skip(columns[0])
                                            .map(cell -> value(layout.route, cell))
                                            .toList()),
                            found.place(row, -1));
            }
        }
    }

    private void readRecord(Layout layout, Entry holder, List<String> numbers, Found found, int row, int[] columns) {
        ObjectNode json = input.objectNode();
        var entry = new Entry(json, append(holder, layout.route, json, found.place(row, -1)) + ".");
        if (!layout.children.isEmpty() && !numbers.get(numbers.size() - 1).isEmpty()) {
            Fields.require(
                    requireNonNull(entries.get(layout)).put(numbers, entry) == null,
                    "",
                    found.place(row, -1) + ": another row has this number. Give each its own.");
        }
        for (int j = 0; j < columns.length; j++) {
            set(entry, layout.columns.get(j), found, row, columns[j]);
        }
    }

    /** Gives the new entry's path. */
    private String append(Entry holder, Route list, JsonNode value, String place) {
        String path = holder.path + list.path() + "["
                + (holder.json.withArray(list.pointer()).add(value).size() - 1) + "]";
        places.put(path, place);
        return path;
    }

    private void set(Entry entry, Route column, Found found, int row, int place) {
        places.put(entry.path + column.path(), found.place(row, place));
        String text = found.cell(row, place);
        if (!text.isEmpty()) {
            String pointer = column.pointer();
            entry.json
                    .withObject(JsonPointer.compile(pointer.substring(0, pointer.lastIndexOf('/'))))
                    .set(column.last().name(), value(column, text));
        }
    }

    /** What does not fit its field stays text, for the input's own checks to name. */
    private JsonNode value(Route column, String cell) {
        Class<?> type = column.valueType();
        String text = column.described().unit().equals("%") ? cell.replaceFirst("\\s*%$", "") : cell;
        if (type == LocalDate.class) {
            return input.stringNode(text.replaceFirst("T[\\d:.]+$", ""));
        }
        if (type.isEnum()) {
            return input.stringNode(text.toUpperCase(Locale.ROOT).replaceAll("[ -]", "_"));
        }
        if (type == boolean.class && text.matches("(?i)true|false|yes|no")) {
            return input.booleanNode(text.matches("(?i)true|yes"));
        }
        return type != String.class && NUMBER.matcher(text).matches()
                ? input.numberNode(Double.parseDouble(text))
                : input.stringNode(text);
    }

    /** Gives the checked input to {@code work}. */
    <T extends Record, R> R use(Class<T> type, Function<? super T, R> work) {
        try {
            return work.apply(RecordBinder.bind(input, type));
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(
                    invalid.faults().stream().map(this::placed).toList());
        }
    }

    /** The same fault, led by its sheet and cell. */
    private Fault placed(Fault fault) {
        for (String path = fault.field(); !path.isEmpty(); path = path.replaceFirst("\\.?[^.\\[]*$|\\[\\d+]$", "")) {
            String place = places.get(path);
            if (place != null) {
                return new Fault(fault.field(), place + ": " + fault.message());
            }
        }
        return new Fault(
                fault.field(),
                firstSheet + ", or a sheet that belongs to it: "
                        + (fault.field().isEmpty() ? "" : fault.field() + ". ") + fault.message());
    }
}

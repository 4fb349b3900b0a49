package org.hydroeta.server.workbook;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.method.Method;
import org.hydroeta.server.workbook.Layout.Route;
import tools.jackson.databind.JsonNode;

/** Writes an input, whole or half filled in, as a workbook. Text is written as text, never as a formula. */
final class WorkbookWriter {

    static final String VALUE_KEY = "value";
    static final String FIELD_KEY = "field";

    private static final String GREY = "6B7680";
    private static final String TINT = "DCEBF3";
    private static final int LABEL_ROW = 2;
    private static final int FIRST_ROW = 4;
    private static final int ROWS_WITH_CHOICES = 200;

    private final Map<Layout, Worksheet> sheets = new HashMap<>();
    private final Map<Layout, Integer> nextRows = new HashMap<>();

    private WorkbookWriter() {}

    static byte[] write(Method<?, ?> method, String note, JsonNode input) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Hydroeta", null)) {
            add(workbook, Layout.of(method.input(), ""), method.title(), note, input);
        }
        return bytes.toByteArray();
    }

    static void add(Workbook workbook, Layout first, String title, String note, JsonNode input) {
        var writer = new WorkbookWriter();
        for (Layout layout : first.all()) {
            Worksheet sheet = workbook.newWorksheet(layout.sheetName());
            writer.sheets.put(layout, sheet);
            sheet.value(0, 0, layout == first ? title : layout.title());
            sheet.style(0, 0).bold().fontSize(14).set();
            sheet.value(1, 0, layout == first ? note : layout.route.described().help());
            sheet.freezePane(0, FIRST_ROW);
            if (layout == first) {
                writeSingles(sheet, layout, input);
            } else {
                writeHeadings(sheet, layout);
            }
        }
        writer.writeLists(first, input, List.of());
    }

    private static void writeSingles(Worksheet sheet, Layout layout, JsonNode input) {
        heading(sheet, 0, "Quantity", "", 52);
        heading(sheet, 1, "Value", layout.prefix() + VALUE_KEY, 18);
        heading(sheet, 2, "Unit", "", 8);
        heading(sheet, 3, "Help", "", 70);
        heading(sheet, 4, "Field", layout.prefix() + FIELD_KEY, 30);
        int row = FIRST_ROW;
        for (Route column : layout.columns) {
            Field field = column.described();
            sheet.value(row, 0, column.words());
            put(sheet, row, 1, input.at(column.pointer()));
            sheet.style(row, 1).borderStyle("thin").borderColor(GREY).set();
            offerChoices(sheet, column, row, row, 1);
            sheet.value(row, 2, field.unit());
            sheet.value(
                    row,
                    3,
                    (field.help() + (field.byDefault().isEmpty() ? "" : " " + field.byDefault() + " if left empty."))
                            .strip());
            sheet.value(row, 4, layout.key(column));
            sheet.style(row++, 4).fontColor(GREY).fontSize(8).set();
        }
    }

    private static void writeHeadings(Worksheet sheet, Layout layout) {
        int place = 0;
        for (Layout list : layout.numbered()) {
            heading(sheet, place++, list == layout ? "No." : "No. in " + list.sheetName(), list.numberKey(), 10);
        }
        for (Route column : layout.columns) {
            Field field = column.described();
            String label = layout.shape == Layout.Shape.RECORDS ? column.words() : field.label();
            offerChoices(sheet, column, FIRST_ROW, FIRST_ROW + ROWS_WITH_CHOICES, place);
            heading(
                    sheet,
                    place++,
                    field.unit().isEmpty() ? label : label + " (" + field.unit() + ")",
                    layout.key(column),
                    18);
        }
    }

    private static void heading(Worksheet sheet, int column, String label, String key, int width) {
        sheet.width(column, width);
        sheet.value(LABEL_ROW, column, label);
        sheet.style(LABEL_ROW, column).bold().fillColor(TINT).wrapText(true).set();
        sheet.value(LABEL_ROW + 1, column, key);
        sheet.style(LABEL_ROW + 1, column)
                .fontColor(GREY)
                .fontSize(8)
                .fillColor(TINT)
                .set();
    }

    private static void offerChoices(Worksheet sheet, Route column, int firstRow, int lastRow, int place) {
        if (column.valueType().isEnum()) {
            String choices = Arrays.stream(column.valueType().getEnumConstants())
                    .map(Object::toString)
                    .collect(joining(",", "\"", "\""));
            sheet.range(firstRow, place, lastRow, place)
                    .validateWithListByFormula(choices)
                    .allowBlank(true);
        }
    }

    /** The lists under one row, whose place among the lists around it is {@code numbers}. */
    private void writeLists(Layout owner, JsonNode row, List<Integer> numbers) {
        for (Layout layout : owner.children) {
            Worksheet sheet = requireNonNull(sheets.get(layout));
            List<JsonNode> lists = (layout.shape == Layout.Shape.NUMBERS ? layout.columns : List.of(layout.route))
                    .stream().map(route -> row.at(route.pointer())).toList();
            int length = lists.stream()
                    .filter(JsonNode::isArray)
                    .mapToInt(JsonNode::size)
                    .max()
                    .orElse(0);
            for (int i = 0; i < length; i++) {
                int at = FIRST_ROW + nextRows.merge(layout, 1, Integer::sum) - 1;
                JsonNode entry = lists.get(0).path(i);
                List<Integer> own = layout.children.isEmpty()
                        ? numbers
                        : Stream.concat(numbers.stream(), Stream.of(i + 1)).toList();
                int place = 0;
                for (int number : own) {
                    sheet.value(at, place++, number);
                }
                for (JsonNode value : cellsOf(layout, lists, i)) {
                    put(sheet, at, place++, value);
                }
                writeLists(layout, entry, own);
            }
        }
    }

    private static List<JsonNode> cellsOf(Layout layout, List<JsonNode> lists, int i) {
        JsonNode entry = lists.get(0).path(i);
        Fields.require(
                i < 200_000 && entry.size() <= 4000,
                layout.route.path(),
                "This is too long for a sheet. Leave it out.");
        return switch (layout.shape) {
            case MATRIX -> List.copyOf(entry.values());
            case NUMBERS -> lists.stream().map(list -> list.path(i)).toList();
            case RECORDS, SINGLE ->
                layout.columns.stream()
                        .map(column -> entry.at(column.pointer()))
                        .toList();
        };
    }

    private static void put(Worksheet sheet, int row, int column, JsonNode value) {
        if (value.isNumber() && Double.isFinite(value.asDouble(Double.NaN))) {
            sheet.value(row, column, value.numberValue());
        } else if (value.isValueNode() && !value.isNull()) {
            sheet.value(row, column, value.asString());
        }
    }
}

package org.hydroeta.server.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.hydroeta.server.table.Xlsx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class WorkbookApiTest extends ServiceTest {

    private static final String SUMMATION = "calculations/loss-summation";

    static List<String> methods() {
        return Methods.ALL.stream().map(Method::name).toList();
    }

    private JsonNode example(String route) {
        return api.get(route + "/example").expect(200).json().get("input");
    }

    private byte[] workbook(String route, JsonNode input) {
        return api.post(route + "/workbook", input).expect(200).bytes();
    }

    /** The workbook as a user leaves it, after changing its sheets. */
    private static byte[] edited(byte[] file, Consumer<Map<String, List<List<String>>>> edit) throws IOException {
        var sheets = new LinkedHashMap<String, List<List<String>>>();
        Xlsx.read(file)
                .forEach(sheet -> sheets.put(
                        sheet.name(),
                        sheet.rows().stream()
                                .<List<String>>map(ArrayList::new)
                                .collect(Collectors.toCollection(ArrayList::new))));
        edit.accept(sheets);
        return written(workbook -> sheets.forEach((name, rows) -> {
            Worksheet sheet = workbook.newWorksheet(name);
            IntStream.range(0, rows.size())
                    .forEach(r -> IntStream.range(0, rows.get(r).size())
                            .forEach(c -> sheet.value(r, c, rows.get(r).get(c))));
        }));
    }

    private static byte[] written(Consumer<Workbook> fill) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Test", null)) {
            fill.accept(workbook);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodHasAnExampleThatGivesTheSameResultAsAWorkbook(String method) {
        String route = "calculations/" + method;
        Answer fromJson = api.post(route, example(route)).expect(200);
        assertThat(fromJson.text()).doesNotContain("NaN", "Infinity");
        assertThat(api.post(route, workbook(route, example(route))).expect(200).json())
                .isEqualTo(fromJson.json());
        assertThat(api.post(route + "/input", api.get(route + "/template").bytes())
                        .expect(200)
                        .text())
                .isEqualTo("{}");
    }

    @Test
    void rowsColumnsAndSheetsOfTheUsersOwnChangeNothing() throws IOException {
        byte[] file = edited(workbook(SUMMATION, example(SUMMATION)), sheets -> {
            List<List<String>> points = sheets.remove("Load points");
            points.forEach(row -> row.add(0, "a remark"));
            points.add(0, List.of("Our title"));
            points.add(6, List.of());
            sheets.put("Lastpunkte", points);
            sheets.put("Notes", List.of(List.of("1", "2")));
        });
        assertThat(api.post(SUMMATION, file).json())
                .isEqualTo(api.post(SUMMATION, example(SUMMATION)).json());
    }

    @Test
    void aFaultNamesItsSheetAndCell() throws IOException {
        byte[] file = workbook(SUMMATION, example(SUMMATION));
        api.post(
                        SUMMATION,
                        edited(file, sheets -> sheets.get("Load points").get(5).set(1, "996,6")))
                .refuses("points[1].statorCurrentA", "Sheet \"Load points\", cell B6", "Must be a number");
        api.post(SUMMATION, edited(file, sheets -> sheets.get("Load points").remove(3)))
                .refuses("", "lost the grey row");
        api.post(SUMMATION, edited(file, sheets -> sheets.put("Copy", sheets.get("Load points"))))
                .refuses("", "the same table");
        api.post("calculations/retardation", file).refuses("", "another method");

        String heat = "calculations/calorimetric";
        api.post(
                        heat,
                        edited(
                                workbook(heat, example(heat)),
                                sheets -> sheets.get("Cooling circuits").get(4).set(0, "9")))
                .refuses("", "row 5", "no row of the sheet \"Runs\"");
    }

    @Test
    void aNameStaysTextInAWorkbook() {
        String route = "calculations/surface-heat";
        JsonNode input = json("{'surfaces': [{'name': '=1+1 <b>'}]}");
        assertThat(api.post(route + "/input", workbook(route, input)).json()).isEqualTo(input);
    }

    @Test
    void aPercentageOrATimeDoesNotPassForTheNumberBehindIt() throws IOException {
        byte[] file = written(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Log");
            List<String> formats = List.of("0.0%", "hh:mm:ss", "0.00 \"m3/s\"", "0.00E+00");
            for (int i = 0; i < formats.size(); i++) {
                sheet.value(1, i, 0.5);
                sheet.style(1, i).format(formats.get(i)).set();
            }
            sheet.formula(1, 4, "A2*2");
        });
        assertThat(api.post("tables", file).json().at("/sheets/0/rows").toString())
                .isEqualTo("[[],[\"50%\",\"12:00\",\"0.5\",\"0.5\",\"=A2*2\"]]");
    }

    @Test
    void aCsvFileIsSplitAsItWasSaved() {
        Answer table =
                api.post("tables", "Zeit;Temperatur [°C]\r\n0,2;36,5\r\n".getBytes(Charset.forName("windows-1252")));
        assertThat(table.string("/separator")).isEqualTo(";");
        assertThat(table.json().at("/sheets/0/rows").toString())
                .isEqualTo("[[\"Zeit\",\"Temperatur [°C]\"],[\"0,2\",\"36,5\"]]");
    }

    @Test
    void aDamagedOrSwollenFileIsRefused() throws IOException {
        api.post("tables", "PK\3\4 and no more".getBytes(UTF_8)).refuses("", "damaged");
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabytes = 0; megabytes < 101; megabytes++) {
                zip.write(new byte[1_000_000]);
            }
        }
        api.post("tables", bytes.toByteArray()).expect(413);
    }
}

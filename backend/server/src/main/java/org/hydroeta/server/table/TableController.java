package org.hydroeta.server.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.api.StrictJson;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Calculations")
@RestController
class TableController {

    /**
     * A file's cells, for a form to lay into one of its tables.
     *
     * @param separator absent for a workbook, whose numbers have a decimal point; in CSV they are as they were written
     */
    record TableFile(@Nullable String separator, List<Sheet> sheets) {}

    @Operation(summary = "Read the cells of the CSV file or .xlsx workbook in the body")
    @Allowed(Rule.CALCULATE)
    @PostMapping("/api/v1/tables")
    TableFile readTable(InputStream body) throws IOException {
        byte[] file = StrictJson.bytes(body);
        Fields.require(!Bytes.isOldOffice(file), "", Bytes.OLD_OFFICE);
        boolean workbook = Bytes.isZip(file);
        String text = workbook ? "" : new String(file, Bytes.encoding(file)).replaceFirst("^\uFEFF", "");
        char separator = Csv.separator(text);
        List<Sheet> sheets = (workbook ? Xlsx.read(file) : List.of(csv(text, separator)))
                .stream()
                        .filter(sheet ->
                                sheet.rows().stream().flatMap(List::stream).anyMatch(cell -> !cell.isEmpty()))
                        .toList();
        Fields.require(!sheets.isEmpty(), "", "The file is empty. Choose one that holds a table.");
        return new TableFile(workbook ? null : String.valueOf(separator), sheets);
    }

    private static Sheet csv(String text, char separator) {
        Fields.require(
                text.indexOf('\0') < 0,
                "",
                "This is not a text file. Choose a CSV file or an .xlsx workbook; from a camera, its export of temperatures and not the picture.");
        var rows = new ArrayList<List<String>>();
        long cells = 0;
        try {
            for (CsvRecord row : Csv.parser(separator).skipEmptyLines(false).ofCsvRecord(text)) {
                cells += row.getFieldCount();
                if (cells > Sheet.MOST_CELLS) {
                    throw Sheet.tooLarge();
                }
                rows.add(row.getFields().stream().map(String::strip).toList());
            }
        } catch (CsvParseException malformed) {
            throw new InvalidInputException(
                    "", "Row " + (rows.size() + 1) + " is far too long, or its quotes do not match. Correct it.");
        }
        return new Sheet("CSV", rows);
    }
}

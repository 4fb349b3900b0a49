package org.hydroeta.server.importing;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.table.Csv;

/**
 * The start of a CSV file: its separator, its header, and the first rows below.
 *
 * @param lastLine the line of the header, or of the row of units under it
 */
record CsvHead(char separator, List<Header> headers, long lastLine, List<List<String>> rows) {

    private static final int MOST_COLUMNS = 2000;
    private static final int MOST_TITLE_ROWS = 50;

    static CsvHead of(String head) {
        char separator = Csv.separator(head);
        List<CsvRecord> records = Csv.records(head, separator, Integer.MAX_VALUE);
        List<List<String>> rows = records.stream().map(CsvHead::cells).toList();
        int at = headerRow(rows);
        Fields.require(
                rows.get(at).size() <= MOST_COLUMNS,
                "",
                "The file has more than " + MOST_COLUMNS + " columns. Export only the unit's own.");

        List<String> names = rows.get(at);
        List<String> units = at + 1 < rows.size() && isUnitsRow(rows.get(at + 1)) ? rows.get(at + 1) : List.of();
        List<Header> headers = IntStream.range(0, names.size())
                .mapToObj(i -> Header.of(i, names.get(i)).withUnitFrom(i < units.size() ? units.get(i) : ""))
                .toList();
        int last = units.isEmpty() ? at : at + 1;
        return new CsvHead(
                separator, headers, records.get(last).getStartingLineNumber(), rows.subList(last + 1, rows.size()));
    }

    private static List<String> cells(CsvRecord record) {
        return record.getFields().stream()
                .map(field -> Cell.of(field).toString())
                .toList();
    }

    /** Of the rows above the data that hold words only, the first with the most cells filled. Titles have fewer. */
    private static int headerRow(List<List<String>> rows) {
        int best = -1;
        long mostFilled = 1;
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
            List<String> row = rows.get(i);
            long filled = row.stream().filter(cell -> !cell.isEmpty()).count();
            boolean hasDate = row.stream().anyMatch(StampReader::looksLikeDate);
            long numbers = row.stream()
                    .filter(cell -> NumberReader.looksLikeNumber(cell) && !StampReader.looksLikeDate(cell))
                    .count();
            if (hasDate && numbers > 0 && best >= 0) {
                break;
            }
            boolean namesPower = row.stream().anyMatch(cell -> Quantity.ACTIVE.isNamedBy(Header.of(0, cell)));
            boolean better =
                    filled > mostFilled || (filled == mostFilled && best >= 0 && namesPower && !isUnitsRow(row));
            if (!hasDate && 2 * numbers < filled && better) {
                best = i;
                mostFilled = filled;
            }
        }
        Fields.require(
                best >= 0,
                "",
                "Line 1: no header was found. Start the file with a row that names its columns,"
                        + " such as time,activePowerMw,reactivePowerMvar,voltageKv, separated by commas, semicolons or tabs.");
        return best;
    }

    private static boolean isUnitsRow(List<String> row) {
        return row.stream().noneMatch(cell -> StampReader.looksLikeDate(cell) || NumberReader.looksLikeNumber(cell))
                && row.stream()
                        .map(cell -> Header.of(0, "in " + cell))
                        .anyMatch(unit -> unit.unit() != null && unit.words().size() == 1)
                && row.stream()
                        .map(cell -> Header.of(0, "in " + cell))
                        .noneMatch(unit -> unit.unit() != null && unit.words().size() > 1);
    }

    List<String> names() {
        return headers.stream()
                .map(Header::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The column's filled cells. */
    List<String> cells(Header column) {
        return rows.stream()
                .filter(row -> column.index() < row.size())
                .map(row -> row.get(column.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}

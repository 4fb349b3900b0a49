package org.hydroeta.server.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.table.Grid;

/**
 * The start of a table: its header, and the first rows below.
 *
 * @param lastLine the line of the header, or of the row of units under it
 * @param titles the rows above the header
 * @param units that row, if there is one
 */
record TableHead(
        List<Header> headers, long lastLine, List<String> titles, List<String> units, List<List<String>> rows) {
    private static final int MOST_COLUMNS = 2000;
    private static final int MOST_TITLE_ROWS = 50;
    private static final String NO_HEADER =
            "Line 1: no header was found. Start the file with a row that names its columns,"
                    + " such as time,activePowerMw,reactivePowerMvar,voltageKv, separated by commas, semicolons or tabs.";

    static TableHead of(Grid grid) {
        List<List<String>> rows = grid.head().stream().map(Grid.Line::cells).toList();
        Fields.require(
                rows.stream().allMatch(row -> row.size() <= MOST_COLUMNS),
                "",
                "The file has more than " + MOST_COLUMNS + " columns. Export only the unit's own.");
        int at = headerRow(rows);
        List<String> units = at + 1 < rows.size() && isUnitsRow(rows.get(at + 1)) ? rows.get(at + 1) : List.of();
        List<String> names = distinct(rows.get(at), at > 0 ? rows.get(at - 1) : List.of(), units);
        List<Header> headers = IntStream.range(0, names.size())
                .mapToObj(i -> Header.of(i, names.get(i)).withUnitFrom(cell(units, i)))
                .toList();
        int last = units.isEmpty() ? at : at + 1;
        return new TableHead(
                headers,
                grid.head().get(last).number(),
                rows.subList(0, at).stream().map(row -> String.join(" ", row)).toList(),
                units,
                rows.subList(last + 1, rows.size()));
    }

    static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    /** Headings that are alike are told apart by their units, or else by the row above, whose cells may be merged. */
    private static List<String> distinct(List<String> names, List<String> above, List<String> units) {
        List<String> withUnits = IntStream.range(0, Math.max(names.size(), units.size()))
                .mapToObj(i -> cell(names, i).isEmpty() || Collections.frequency(names, names.get(i)) > 1
                        ? (cell(names, i) + " " + cell(units, i)).strip()
                        : names.get(i))
                .toList();
        var told = new ArrayList<String>();
        String group = "";
        for (String name : withUnits) {
            group = cell(above, told.size()).isEmpty() ? group : above.get(told.size());
            told.add(
                    !name.isEmpty() && Collections.frequency(withUnits, name) > 1
                            ? (group + " " + name).strip()
                            : name);
        }
        return told;
    }

    /** Of the rows above the data that hold words only, the first with the most cells filled. Titles have fewer. */
    private static int headerRow(List<List<String>> rows) {
        int best = -1;
        long mostFilled = 1;
        int dataRows = 0;
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
            List<String> row = rows.get(i);
            long filled = row.stream().filter(cell -> !cell.isEmpty()).count();
            boolean hasDate = row.stream().anyMatch(Spellings::looksLikeDate);
            long numbers = row.stream()
                    .filter(cell -> NumberReader.looksLikeNumber(cell) && !Spellings.looksLikeDate(cell))
                    .count();
            boolean hasValue =
                    row.stream().anyMatch(cell -> TagColumns.isValue(cell) && !Spellings.looksLikeDate(cell));
            if (best >= 0
                    && hasValue
                    && (hasDate || row.stream().anyMatch(Spellings.NUMBER.asMatchPredicate()))
                    && filled <= mostFilled + 1) {
                break;
            }
            dataRows += hasDate && hasValue ? 1 : 0;
            Fields.require(dataRows < 4 || best >= 0, "", NO_HEADER);
            if (!hasDate && PeriodColumns.of(row).isPresent()) {
                return i;
            }
            boolean namesPower =
                    numbers == 0 && row.stream().anyMatch(cell -> Quantity.ACTIVE.isNamedBy(Header.of(0, cell)));
            boolean better = filled > mostFilled
                    || (filled == mostFilled
                            && best >= 0
                            && namesPower
                            && !isUnitsRow(row)
                            && !row.equals(rows.get(best)));
            if (!hasDate && 2 * numbers < filled && better) {
                best = i;
                mostFilled = filled;
            }
        }
        Fields.require(best >= 0, "", NO_HEADER);
        return best;
    }

    private static boolean isUnitsRow(List<String> row) {
        List<Header> units = row.stream()
                .map(cell -> Header.of(0, "in " + cell))
                .filter(cell -> cell.unit() != null)
                .toList();
        return row.stream().noneMatch(cell -> Spellings.looksLikeDate(cell) || NumberReader.looksLikeNumber(cell))
                && !units.isEmpty()
                && units.stream().allMatch(unit -> unit.words().size() == 1);
    }

    List<String> names() {
        return Header.texts(headers);
    }

    List<Header> where(Predicate<Header> test) {
        return headers.stream().filter(test).toList();
    }

    /** The column's filled cells. */
    List<String> cells(Header column) {
        return rows.stream()
                .map(row -> cell(row, column.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether most of the column's first cells pass; a repeated header or a total does not. */
    boolean holds(Header column, Predicate<String> test) {
        List<String> cells = rows.stream()
                .map(row -> cell(row, column.index()))
                .filter(cell -> !cell.isEmpty())
                .limit(100)
                .toList();
        return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
    }
}

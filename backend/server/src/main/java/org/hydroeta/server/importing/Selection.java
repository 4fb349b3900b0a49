package org.hydroeta.server.importing;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.table.Cell;
import org.hydroeta.server.table.Row;
import org.jspecify.annotations.Nullable;

/** Keeps one unit's rows of a file that has several, and refuses to mix them. */
final class Selection {
    private static final Pattern NAMES_A_UNIT = Pattern.compile(
            "(unit|gen|generator|generating unit|group|machine|turbine|asset|resource|duid|site|station|plant|ug|unidade?|unite|grupp?o|groupe|aggregat|maschine|einheit|usina|агрегат|机组)( (id|no|nr|name|code|number))?");

    final List<Header> columns;
    private final @Nullable String wanted;
    private final String[] first;
    private final Set<String> others = new LinkedHashSet<>();
    private boolean found;

    Selection(TableHead head, List<Header> taken, @Nullable String rowsOf) {
        wanted = rowsOf == null ? null : rowsOf.strip();
        List<Header> free = head.where(header -> !taken.contains(header) && header.unit() == null);
        List<Header> named = free.stream()
                .filter(header -> NAMES_A_UNIT.matcher(header.phrase()).matches() && !holdsUnits(head, header))
                .toList();
        columns = rowsOf == null || !named.isEmpty()
                ? named
                : Header.preferring(
                        free.stream()
                                .filter(header -> !Quality.isNamedBy(header))
                                .toList(),
                        header -> !head.holds(header, NumberReader::looksLikeNumber));
        first = new String[columns.size()];
        Arrays.fill(first, "");
    }

    /** Units of measure, as under "Unit" beside a tag's value. */
    static boolean holdsUnits(TableHead head, Header column) {
        return head.cells(column).stream()
                .distinct()
                .limit(50)
                .map(cell -> Header.of(0, "in " + cell))
                .anyMatch(cell -> cell.unit() != null && cell.words().size() == 1);
    }

    boolean keeps(Row row) {
        if (wanted != null
                && columns.stream()
                        .noneMatch(column -> row.cell(column.index()).toString().equalsIgnoreCase(wanted))) {
            columns.stream()
                    .filter(column -> others.size() < 20)
                    .forEach(column -> others.add(row.cell(column.index()).toString()));
            return false;
        }
        found = true;
        for (int i = 0; i < first.length; i++) {
            Cell name = row.cell(columns.get(i).index());
            if (first[i].isEmpty()) {
                first[i] = name.toString();
            } else if (name.length() > 0
                    && !first[i].contentEquals(name)
                    && NAMES_A_UNIT.matcher(columns.get(i).phrase()).matches()) {
                throw new InvalidInputException(
                        "rowsOf",
                        Quotes.of(columns.get(i).text()) + " holds " + Quotes.of(first[i]) + " and " + Quotes.of(name)
                                + ", so the file has several units. Set rowsOf to the one to import.");
            }
        }
        return true;
    }

    void requireAny() {
        Fields.require(
                found || wanted == null,
                "rowsOf",
                "No row is of that unit. The file has " + Quotes.list(List.copyOf(others)) + ".");
    }
}

package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;
import org.hydroeta.server.table.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Finds the decimal mark that cells show. 1,234 alone shows none. 1.234 is taken as it stands unless something other
 * than commas separates the cells, since a program that writes decimal commas would need that.
 */
final class DecimalMarks {
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[-+−(]?[1-9]\\d{0,2}[.,]\\d{3}[-)]?");

    private final boolean pointIsUsual;
    private @Nullable DecimalMark shown;
    private @Nullable String open;

    DecimalMarks(Grid grid) {
        Character separator = grid.separator();
        pointIsUsual = separator == null || separator == ',';
    }

    /** A cell that would be above {@code most} if its mark set off thousands shows a decimal mark. */
    void see(String text, double most) {
        int point = text.lastIndexOf('.');
        int comma = text.lastIndexOf(',');
        String cell = shown != null || point == comma ? "" : text.replaceFirst("[eE][-+]?\\d+$|[\\h]*\\p{L}+$", "");
        if (!NumberReader.looksLikeNumber(cell)) {
            return;
        }
        if (COULD_BE_THOUSANDS.matcher(cell).matches() && Double.parseDouble(cell.replaceAll("\\D", "")) <= most) {
            open = pointIsUsual && comma < 0 ? open : text;
            return;
        }
        char last = point > comma ? '.' : ',';
        boolean repeated = cell.indexOf(last) != cell.lastIndexOf(last);
        shown = (last == ',') == repeated ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Whether more cells could not change the answer. */
    boolean isSettled() {
        return shown != null || (pointIsUsual && open == null);
    }

    DecimalMark mark() {
        if (shown == null && open != null) {
            throw new InvalidInputException(
                    "decimalMark",
                    Quotes.of(open)
                            + " may have decimals or thousands, and no other number tells which. Set decimalMark to POINT or COMMA.");
        }
        return requireNonNullElse(shown, DecimalMark.POINT);
    }
}

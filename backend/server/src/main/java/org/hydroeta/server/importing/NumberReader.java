package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;

/** Reads a column's numbers. A change of unit moves the decimal point, so 2612.34 kW is exactly the double 2.61234. */
final class NumberReader {

    /** Below 2⁵³ a whole number is exact, as is a power of ten up to 22; one division then rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final int LONGEST = 64;
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}]*\\d[^\\p{L}]*");

    private final char mark;
    private final Pattern number;
    private final int exponent;
    private final double factor;

    NumberReader(DecimalMark decimalMark, Scale scale, double rating) {
        mark = decimalMark == DecimalMark.COMMA ? ',' : '.';
        String group = "[" + (mark == ',' ? '.' : ',') + " '’\\u00A0\\u202F\\u2009]";
        String whole = "(\\d*|[1-9]\\d{0,2}(?:" + group + "\\d{2,3})*" + group + "\\d{3})";
        number = Pattern.compile(
                "([-+−]?)(?=[" + mark + "]?\\d)" + whole + "(?:[" + mark + "](\\d*))?([eE][-+]?\\d{1,3})?");
        exponent = scale.exponent();
        factor = scale.factor(rating);
    }

    /** NaN if the cell holds no number. */
    double read(CharSequence cell) {
        int length = cell.length();
        boolean negative = length > 0 && cell.charAt(0) == '-';
        long digits = 0;
        int count = 0;
        int markAt = -1;
        for (int i = negative ? 1 : 0; i < length; i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == mark && markAt < 0) {
                markAt = count;
            } else {
                return readAnySpelling(cell);
            }
        }
        int decimals = markAt < 0 ? 0 : count - markAt;
        return count == 0 ? Double.NaN : (negative ? -digits : digits) / POWERS_OF_TEN[decimals - exponent] * factor;
    }

    private double readAnySpelling(CharSequence cell) {
        Matcher parts = number.matcher(cell);
        if (cell.length() > LONGEST || !parts.matches()) {
            return Double.NaN;
        }
        String digits = "0" + parts.group(2).replaceAll("\\D", "") + "." + requireNonNullElse(parts.group(3), "")
                + requireNonNullElse(parts.group(4), "");
        double size = new BigDecimal(digits).scaleByPowerOfTen(exponent).doubleValue() * factor;
        return parts.group(1).isEmpty() || parts.group(1).equals("+") ? size : 0 - size;
    }

    /** An unreadable cell that is no error word, but a number in a spelling that is not known. */
    static boolean looksLikeNumber(CharSequence cell) {
        return cell.length() <= LONGEST && NO_LETTERS.matcher(cell).matches();
    }

    /**
     * The decimal mark that some cells show. 1,234 alone shows none; 1.234 is taken as it stands only where commas
     * separate the cells, since a program that writes decimal commas would not do that.
     */
    static DecimalMark markOf(List<String> cells, char separator) {
        String open = null;
        for (String cell : cells) {
            int point = cell.lastIndexOf('.');
            int comma = cell.lastIndexOf(',');
            if (point == comma || !looksLikeNumber(cell.replaceFirst("[eE][-+]?\\d+$", ""))) {
                continue;
            }
            if (COULD_BE_THOUSANDS.matcher(cell).matches()) {
                open = separator == ',' && comma < 0 ? open : cell;
                continue;
            }
            char last = point > comma ? '.' : ',';
            boolean repeated = cell.indexOf(last) != cell.lastIndexOf(last);
            return (last == ',') == repeated ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        if (open != null) {
            throw new InvalidInputException(
                    "decimalMark",
                    Quotes.of(open)
                            + " may have decimals or thousands, and no other number tells which. Set decimalMark to POINT or COMMA.");
        }
        return DecimalMark.POINT;
    }
}

package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;

/** Reads a column's numbers. A change of unit moves the decimal point, so 2612.34 kW is exactly the double 2.61234. */
final class NumberReader {

    /** Below 2⁵³ a whole number is exact, as is a power of ten up to 22; one division then rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final int LONGEST = 64;
    private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}]*\\d[^\\p{L}]*");

    private static final Pattern SIGN_BEHIND = Pattern.compile("^(?:\\((.+)\\)|([^eE]+)-)$");

    private static final Pattern FULL_WIDTH = Pattern.compile("[＋-９]+");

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
        if (cell.length() > LONGEST) {
            return Double.NaN;
        }
        // Accounts write a negative number in brackets, or with its sign behind.
        Matcher parts = number.matcher(SIGN_BEHIND
                .matcher(FULL_WIDTH
                        .matcher(cell)
                        .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)))
                .replaceFirst("-$1$2"));
        if (!parts.matches()) {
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
}

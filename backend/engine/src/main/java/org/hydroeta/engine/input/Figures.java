package org.hydroeta.engine.input;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in messages. */
public final class Figures {

    private static final MathContext SIX_DIGITS = new MathContext(6);

    private Figures() {}

    /** At most six significant digits, the same in every locale. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(SIX_DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    public static String plain(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return plain(Math.rint(value * scale) / scale);
    }

    /** To so many significant digits. */
    public static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }
}

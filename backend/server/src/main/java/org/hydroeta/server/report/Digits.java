package org.hydroeta.server.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Figures as a report prints them: with a decimal point, a true minus, and thin spaces between thousands. */
final class Digits {
    private Digits() {}

    private static String format(Number value, int least, int most) {
        var symbols = new DecimalFormatSymbols(Locale.ROOT);
        symbols.setGroupingSeparator('\u202f');
        symbols.setMinusSign('−');
        var format = new DecimalFormat("#,##0", symbols);
        format.setMinimumFractionDigits(least);
        format.setMaximumFractionDigits(most);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(value).replaceFirst("^−(?=[0.]+$)", "");
    }

    static Block.Entry fixed(@Nullable Double value, int decimals) {
        return new Block.Entry(value == null ? "–" : format(BigDecimal.valueOf(value), decimals, decimals), value);
    }

    /** Every digit that it has, as for a reading or a step to an amount. */
    static Block.Entry whole(double value) {
        return new Block.Entry(format(new BigDecimal(value, new MathContext(15)), 0, 12), value);
    }

    static Block.Entry money(@Nullable BigDecimal amount) {
        return new Block.Entry(
                amount == null ? "–" : format(amount, 2, 2), amount == null ? null : amount.doubleValue());
    }

    static String general(double value) {
        return format(
                new BigDecimal(value, new MathContext(Math.abs(value) < 1e6 ? 6 : 15)),
                0,
                Math.abs(value) < 1e6 ? 12 : 0);
    }

    /** The decimals that show an uncertainty's first two digits. */
    static int decimalsOf(double plusMinus) {
        return Math.max(0, Math.min(10, 1 - (int) Math.floor(Math.log10(plusMinus))));
    }

    static String words(Enum<?> constant) {
        return constant.name().charAt(0)
                + constant.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static String moment(Instant instant) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(instant);
    }
}

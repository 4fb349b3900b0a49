package org.hydroeta.engine.compliance;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** How far a figure fell behind its guarantee. It is decimal, so that binary rounding cannot decide a verdict. */
record Margin(BigDecimal guaranteed, BigDecimal deficit, BigDecimal tolerance) {

    /** What is left of a division that does not end is far below this, and anything measured far above. */
    private static final int DECIMALS = 12;

    Margin {
        deficit = settled(deficit);
        tolerance = settled(tolerance);
    }

    static BigDecimal settled(BigDecimal value) {
        return value.setScale(DECIMALS, RoundingMode.HALF_EVEN);
    }

    /** The number as it was written. */
    static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(value);
    }

    static BigDecimal percentOf(@Nullable Double pct, BigDecimal whole) {
        return pct == null ? ZERO : whole.multiply(decimal(pct)).movePointLeft(2);
    }

    BigDecimal shortfall() {
        return settled(deficit.subtract(tolerance).max(ZERO));
    }

    /** Without a limit, nothing is rejectable. */
    Verdict verdict(@Nullable Double limit, Terms terms) {
        if (deficit.signum() <= 0) {
            return Verdict.MET;
        }
        BigDecimal counted = terms.rejectionOrder() == Terms.RejectionOrder.AFTER_TOLERANCE ? shortfall() : deficit;
        if (limit != null
                && counted.compareTo(settled(
                                terms.rejectionBasis() == Terms.RejectionBasis.POINTS
                                        ? decimal(limit)
                                        : percentOf(limit, guaranteed)))
                        > 0) {
            return Verdict.REJECTABLE;
        }
        return shortfall().signum() == 0 ? Verdict.MET_WITHIN_TOLERANCE : Verdict.PENALTY;
    }
}

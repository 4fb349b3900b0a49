package org.hydroeta.engine.compliance;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all kinds of guarantee have once they are judged. */
public sealed interface Judged {
    String name();

    Verdict verdict();

    /** By which the amount is multiplied. */
    int units();

    /** Absent without a verdict, or for a shortfall that has no rate. If rejectable, it is due only if the unit is accepted. */
    @Nullable
    BigDecimal penalty();

    /**
     * A weighted, peak or cycle efficiency.
     *
     * @param subject absent for a cycle
     */
    record JudgedEfficiency(
            String name,
            @Nullable Subject subject,
            boolean peak,
            Verdict verdict,
            double guaranteedPct,
            @Nullable Double measuredPct,
            @Nullable Double tolerancePoints,
            @Nullable Double shortfallPoints,
            @Nullable Double shortfallKw,
            int units,
            @Nullable BigDecimal penalty,
            List<MeasuredGuarantee.MeasuredPoint> points)
            implements Judged {}

    record JudgedOutput(
            String name,
            Verdict verdict,
            double guaranteedMw,
            @Nullable Double measuredMw,
            @Nullable Double shortfallKw,
            int units,
            @Nullable BigDecimal penalty)
            implements Judged {}

    record JudgedPowerFactor(
            String name,
            Verdict verdict,
            double guaranteed,
            @Nullable Double measured,
            double tolerance,
            @Nullable Double shortfall,
            int units,
            @Nullable BigDecimal penalty)
            implements Judged {}
}

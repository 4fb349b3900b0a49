package org.hydroeta.engine.campaign;

import java.util.List;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.turbine.EfficiencyCurve;
import org.hydroeta.engine.uncertainty.Budget;
import org.jspecify.annotations.Nullable;

/**
 * How one judged efficiency was found.
 *
 * @param guarantee its place among the contract's
 * @param test its key; absent if no test counts
 * @param points converted to the specified conditions
 * @param budget of the weighted or peak efficiency, from the test's stated uncertainties
 */
public record Determination(
        int guarantee,
        @Nullable String test,
        @Nullable UncertaintyLabel uncertaintyLabel,
        List<ConvertedPoint> points,
        List<EfficiencyCurve> curves,
        @Nullable Budget budget,
        List<WorkingStep> working) {

    /** At a power in MW, or for a pump a head in m. */
    public record ConvertedPoint(
            @Nullable Integer jets,
            double at,
            double efficiencyPct,
            @Nullable Double plusMinus) {}

    static Determination none(@Nullable UncertaintyLabel label) {
        return new Determination(0, null, label, List.of(), List.of(), null, List.of());
    }
}

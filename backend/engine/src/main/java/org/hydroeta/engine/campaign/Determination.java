package org.hydroeta.engine.campaign;

import java.util.List;
import org.hydroeta.engine.compliance.Verdict;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.turbine.EfficiencyCurve;
import org.hydroeta.engine.uncertainty.Budget;
import org.jspecify.annotations.Nullable;

/**
 * How one guarantee's efficiency was found.
 *
 * @param test its key; absent if no test counts
 * @param points converted to the specified conditions
 * @param budget of the weighted or peak efficiency, from the test's stated uncertainties
 * @param units each unit's own result, where more than one was tested
 */
public record Determination(
        String name,
        @Nullable String test,
        @Nullable UncertaintyLabel uncertaintyLabel,
        List<ConvertedPoint> points,
        List<EfficiencyCurve> curves,
        @Nullable Budget budget,
        List<WorkingStep> working,
        List<UnitResult> units) {

    /** At a power in MW, or for a pump a head in m. */
    public record ConvertedPoint(
            @Nullable Integer jets,
            double at,
            double efficiencyPct,
            @Nullable Double plusMinus) {}

    /** {@code unit} is absent for the campaign's own. */
    public record UnitResult(
            @Nullable String unit,
            @Nullable String test,
            @Nullable Double measuredPct,
            Verdict verdict) {}

    static Determination none(String name, @Nullable UncertaintyLabel label) {
        return new Determination(name, null, label, List.of(), List.of(), null, List.of(), List.of());
    }
}

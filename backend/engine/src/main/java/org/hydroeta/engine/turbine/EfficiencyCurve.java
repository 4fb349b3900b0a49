package org.hydroeta.engine.turbine;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.jspecify.annotations.Nullable;

/**
 * The curve through a test's points, as it is drawn.
 *
 * @param jets of a Pelton turbine, which has a curve for each number
 * @param randomUncertaintyPoints of the curve as a whole, t·s/√n (CEA 11 d); absent without a least-squares fit
 */
public record EfficiencyCurve(
        String name,
        @Nullable Integer jets,
        boolean leastSquares,
        @Field(label = "Peak", unit = "%") double peakPct,
        double peakAt,
        @Nullable Double randomUncertaintyPoints,
        List<CurveValue> values) {

    /**
     * The curve at one load.
     *
     * @param plusMinus its 95 % band from the points' scatter, in points
     */
    public record CurveValue(
            double at, double efficiencyPct, @Nullable Double plusMinus) {}

    static List<EfficiencyCurve> through(List<FittedCurve.Measured> points, Worksheet sheet) {
        List<FittedCurve> curves = FittedCurve.through(points, CurveFit.BY_NUMBER_OF_POINTS);
        curves.forEach(curve -> curve.excessiveMiss()
                .ifPresent(miss -> sheet.check(
                        "fit of the curve",
                        Clause.cea("11 d"),
                        false,
                        "The cubic misses a point by " + plain(miss, 2) + " points, more than their scatter explains.",
                        "Its peak may be as far off: check that point, or evaluate a narrower range of loads.")));
        return curves.stream().flatMap(curve -> curve.drawn().stream()).toList();
    }
}

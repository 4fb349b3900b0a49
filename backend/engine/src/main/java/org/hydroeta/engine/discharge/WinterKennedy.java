package org.hydroeta.engine.discharge;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.discharge.WinterKennedyInput.CalibrationPoint;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.Polynomials;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * The result of the {@code winter-kennedy} method: Q = k·Δpⁿ, fitted in logarithms.
 *
 * @param relative not calibrated: there are then {@code indexes}, which are Δpⁿ, and no discharges
 */
public record WinterKennedy(
        boolean relative,
        @Field(label = "Exponent n") double exponent,
        @Field(label = "Coefficient k, for kPa") @Nullable Double coefficient,
        @Field(label = "Discharge", unit = "m³/s") @Nullable List<Double> dischargesM3s,
        @Field(label = "Relative index") @Nullable List<Double> indexes,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    public static WinterKennedy of(WinterKennedyInput input) {
        return Propagation.run(input, input.uncertainties(), WinterKennedy::evaluate);
    }

    private static WinterKennedy evaluate(WinterKennedyInput input) {
        var sheet = new Worksheet();
        sheet.section("Index");
        Clause source = Clause.cea("8.2.1.1");
        List<CalibrationPoint> points = requireNonNullElse(input.calibration(), List.of());
        double[] pressures = points.stream()
                .mapToDouble(point -> Math.log(point.differentialPressureKpa()))
                .toArray();
        double[] discharges = points.stream()
                .mapToDouble(point -> Math.log(point.dischargeM3s()))
                .toArray();
        DoubleSummaryStatistics span = Arrays.stream(pressures).summaryStatistics();
        boolean fitted = input.exponent() == null && points.size() >= 3;
        Fields.require(
                !fitted || span.getMax() - span.getMin() > 0.2,
                "calibration",
                "These points are too close together to give an exponent. Add other loads, or fix the exponent.");
        double exponent = sheet.step(
                "Exponent n",
                fitted ? "slope of ln Q on ln Δp" : "fixed",
                fitted ? Polynomials.fit(pressures, discharges, 1)[1] : requireNonNullElse(input.exponent(), 0.5),
                "",
                source);
        Fields.require(
                exponent >= 0.3 && exponent <= 0.7,
                "calibration",
                "The exponent comes out as " + plain(exponent, 2)
                        + ", far from 0.5. Are the two columns swapped, or a tap blocked?");
        sheet.check(
                "exponent",
                Clause.PRACTICE,
                exponent >= input.leastExponent() && exponent <= input.mostExponent(),
                "The exponent is " + plain(exponent, 4) + ", and the usual range " + plain(input.leastExponent())
                        + " to " + plain(input.mostExponent()) + ".",
                "Flush the taps, and check the transducer's zero.");
        sheet.check(
                "absolute method",
                source,
                !points.isEmpty(),
                points.isEmpty()
                        ? "The index is not calibrated, so it gives relative efficiency only."
                        : "The index is calibrated on " + points.size() + " absolute discharges.",
                "Calibrate it against an absolute method.");
        List<Double> indexes = input.differentialPressuresKpa().stream()
                .map(kpa -> Math.pow(kpa, exponent))
                .toList();
        if (points.isEmpty()) {
            return new WinterKennedy(
                    true, exponent, null, null, indexes, sheet.checks(), sheet.working(), List.of(), sheet.warnings());
        }
        double[] logs = IntStream.range(0, pressures.length)
                .mapToDouble(i -> discharges[i] - exponent * pressures[i])
                .toArray();
        double coefficient = sheet.step(
                "Coefficient k",
                "exp of the mean of ln Q − n·ln Δp",
                Math.exp(Arrays.stream(logs).average().orElseThrow()),
                "",
                source);
        double misfit = sheet.step(
                "Greatest misfit",
                "of a calibration point",
                100
                        * Arrays.stream(logs)
                                .map(log -> Math.abs(log - Math.log(coefficient)))
                                .max()
                                .orElseThrow(),
                "%",
                source);
        if (misfit > 1) {
            sheet.warn("A calibration point lies " + plain(misfit, 1) + " % off the law. Check it.");
        }
        if (input.differentialPressuresKpa().stream()
                .map(Math::log)
                .anyMatch(log -> log < span.getMin() - 0.02 || log > span.getMax() + 0.02)) {
            sheet.warn("Some points lie outside the calibrated range of " + plain(Math.exp(span.getMin()), 2) + " to "
                    + plain(Math.exp(span.getMax()), 2) + " kPa.");
        }
        return new WinterKennedy(
                false,
                exponent,
                coefficient,
                indexes.stream().map(index -> coefficient * index).toList(),
                null,
                sheet.checks(),
                sheet.working(),
                List.of(),
                sheet.warnings());
    }
}

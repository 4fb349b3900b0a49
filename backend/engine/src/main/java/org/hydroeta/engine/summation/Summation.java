package org.hydroeta.engine.summation;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.generator.Losses;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.losstest.LossTest;
import org.hydroeta.engine.losstest.TestedLosses;
import org.hydroeta.engine.summation.SummationInput.ConstantLosses;
import org.hydroeta.engine.summation.SummationInput.MachineKind;
import org.hydroeta.engine.summation.SummationInput.MachineMode;
import org.hydroeta.engine.summation.SummationInput.SummationPoint;
import org.hydroeta.engine.tender.Weighted;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * The result of the {@code loss-summation} method.
 *
 * @param losses of a synchronous machine, at the point with the greatest stator current
 */
public record Summation(
        @Field(label = "Weighted efficiency", unit = "%") @Nullable
        Double weightedEfficiencyPct,

        @Field(label = "Points") List<SummedLoad> points,
        @Field(label = "At the highest load") @Nullable TestedLosses losses,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings)
        implements LossTest {

    /** As between power factors of 1 and 0.75. */
    private static final double MOST_PER_AMPERE_SPREAD = 4.0 / 3;

    public static Summation of(SummationInput input) {
        // Chosen once, so that a reading's error cannot switch between two points.
        int highest = IntStream.range(0, input.points().size())
                .boxed()
                .max(Comparator.comparingDouble(i -> input.points().get(i).statorCurrentA()))
                .orElseThrow();
        return Propagation.run(input, input.uncertainties(), moved -> evaluate(moved, highest));
    }

    private static Summation evaluate(SummationInput input, int highest) {
        var sheet = new Worksheet();
        input.stator().show("Stator winding", input.referenceTemperatureC(), sheet);
        input.rotor().show("Rotor winding", input.referenceTemperatureC(), sheet);
        List<SummedLoad> points = Fields.each(
                "points", input.points(), (point, i) -> SummedLoad.of(input, point, "Point " + (i + 1), sheet));

        sheet.section("All points");
        Double weighted = Weighted.mean(input.points(), i -> points.get(i).efficiencyPct());
        if (weighted != null) {
            sheet.step("Weighted efficiency", "Σ w·η / Σ w", weighted, "%", Clause.bortoni("eq. 2.8"));
        }
        checkComplete(input, sheet);
        warnOfOddPoints(input, sheet);
        return new Summation(
                weighted,
                points,
                input.machine() == MachineKind.SYNCHRONOUS
                        ? lossesAt(
                                input,
                                input.points().get(highest),
                                points.get(highest).losses())
                        : null,
                sheet.checks(),
                sheet.working(),
                List.of(),
                sheet.warnings());
    }

    private static void checkComplete(SummationInput input, Worksheet sheet) {
        ConstantLosses constant = input.constantLosses();
        String missing = Stream.of(
                        constant.windageKw() == null ? "windage" : "",
                        constant.bearingKw() == null ? "bearings" : "",
                        constant.coreKw() == null ? "core" : "",
                        input.stray() == null ? "stray load" : "",
                        input.points().stream().anyMatch(point -> point.excitationKw() == null) ? "exciter" : "")
                .filter(loss -> !loss.isEmpty())
                .collect(joining(", "));
        sheet.check(
                "losses included",
                Clause.cea("8.1.1"),
                missing.isEmpty(),
                missing.isEmpty()
                        ? "Every separate loss is given."
                        : "Not given, and counted as zero: " + missing + ".",
                "Give each, with 0 for one that is counted in another.");
    }

    private static void warnOfOddPoints(SummationInput input, Worksheet sheet) {
        DoubleSummaryStatistics perAmpere = input.points().stream()
                .mapToDouble(
                        point -> Math.hypot(point.activePowerMw(), requireNonNullElse(point.reactivePowerMvar(), 0.0))
                                / point.statorCurrentA())
                .summaryStatistics();
        if (perAmpere.getMax() > MOST_PER_AMPERE_SPREAD * perAmpere.getMin()) {
            sheet.warn(
                    "Power per ampere differs " + plain(perAmpere.getMax() / perAmpere.getMin(), 1)
                            + "-fold between the points. Check each power and current, or give the reactive powers that explain it.");
        }
    }

    private static TestedLosses lossesAt(SummationInput input, SummationPoint point, Losses losses) {
        ConstantLosses constant = input.constantLosses();
        double active = input.mode() == MachineMode.MOTOR ? -point.activePowerMw() : point.activePowerMw();
        return new TestedLosses(
                constant.windageKw(),
                constant.bearingKw(),
                constant.coreKw(),
                losses.statorCopperKw(),
                input.stray() == null ? null : losses.strayKw(),
                losses.rotorCopperKw(),
                losses.brushKw(),
                point.excitationKw(),
                constant.auxiliaryKw(),
                input.ratedVoltageKv(),
                point.statorCurrentA(),
                new TestedLosses.TestLoad(active, point.reactivePowerMvar(), null, point.statorCurrentA()));
    }
}

package org.hydroeta.engine.summation;

import static java.util.stream.Collectors.joining;

import java.util.List;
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

    public static Summation of(SummationInput input) {
        return Propagation.run(input, input.uncertainties(), Summation::evaluate);
    }

    private static Summation evaluate(SummationInput input) {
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
        return new Summation(
                weighted,
                points,
                input.machine() == MachineKind.SYNCHRONOUS ? atHighestLoad(input, points) : null,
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

    /** Of points at the same current to within a twentieth, the first: a reading's error must not switch between them. */
    private static TestedLosses atHighestLoad(SummationInput input, List<SummedLoad> points) {
        double highest = input.points().stream()
                .mapToDouble(SummationPoint::statorCurrentA)
                .max()
                .orElseThrow();
        SummationPoint point = input.points().stream()
                .filter(each -> each.statorCurrentA() >= 0.95 * highest)
                .findFirst()
                .orElseThrow();
        Losses losses = points.get(input.points().indexOf(point)).losses();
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
                null,
                point.statorCurrentA(),
                new TestedLosses.TestLoad(active, point.reactivePowerMvar(), null, point.statorCurrentA()));
    }
}

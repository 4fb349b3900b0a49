package org.hydroeta.engine.summation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.outcome;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.List;
import org.assertj.core.data.Offset;
import org.assertj.core.util.DoubleComparator;
import org.hydroeta.engine.evidence.Check.CheckOutcome;
import org.hydroeta.engine.generator.Losses;
import org.hydroeta.engine.losstest.Winding;
import org.hydroeta.engine.summation.SummationInput.ConstantLosses;
import org.hydroeta.engine.summation.SummationInput.StrayLoss;
import org.hydroeta.engine.summation.SummationInput.SummationPoint;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;

class SummationTest {

    private static final Offset<Double> EXACT = within(1e-9);

    /** Made up. At 13 °C copper has 0.8 of its resistance at 75 °C: 1 mΩ per phase, and 0.1 Ω. */
    private static final SummationInput PLAIN = input(
            SummationInput.class,
            "brushes",
            "CARBON",
            "constantLosses",
            new ConstantLosses(200.0, 100.0, 300.0, null),
            "stray",
            new StrayLoss(400, 20_000),
            "stator",
            new Winding(null, null, List.of(0.00159, 0.0016, 0.00161), List.of(12.0, 13.0, 12.5)),
            "rotor",
            new Winding(0.08, 13.0, null, null),
            "points",
            List.of(point(100, 10_000, 1000, 18)));

    private static SummationPoint point(double mw, double stator, double field, double exciter) {
        return new SummationPoint(mw, stator, field, exciter, null, null, null);
    }

    @Test
    void zlatanovicisTable1IsReproducedAndCorrected() {
        var printed = input(
                SummationInput.class,
                "brushes",
                "NONE",
                "constantLosses",
                new ConstantLosses(null, null, null, 70.68),
                "stray",
                new StrayLoss(16.31, 1328.8),
                "stator",
                new Winding(0.016254, 75.0, null, null),
                "rotor",
                new Winding(0.07403, 75.0, null, null),
                "points",
                List.of(
                        point(14.21, 1328.8, 950.2, 12.45),
                        point(10.6575, 996.6, 831.5, 10.19),
                        point(7.105, 664.4, 734.8, 8.45),
                        point(3.5525, 332.2, 660.2, 7.19)));
        assertThat(Summation.of(printed).points().stream()
                        .mapToDouble(SummedLoad::efficiencyPct)
                        .toArray())
                .containsExactly(new double[] {98.255, 98.251, 98.004, 96.824}, within(0.001));
        assertThat(outcome(Summation.of(printed).checks(), "losses included")).isEqualTo(CheckOutcome.FAILED);

        // 14 210 kW over 14 210 + 252.39 − 70.68 + 98.18 kW
        assertThat(Summation.of(with(printed, "constantLosses", new ConstantLosses(10.25, 27.38, 53.17, 7.38)))
                        .points()
                        .get(0)
                        .efficiencyPct())
                .isCloseTo(98.068, within(0.001));
    }

    @Test
    void aGeneratorAndAMotorByHand() {
        Summation generator = Summation.of(PLAIN);
        assertThat(generator.points().get(0).losses())
                .usingRecursiveComparison()
                .withComparatorForType(new DoubleComparator(1e-9), Double.class)
                .isEqualTo(new Losses(200, 100, 300, 300, 100, 100, 2, 18, 0, 1120));
        assertThat(generator.points().get(0).efficiencyPct()).isCloseTo(100 * 100_000 / 101_120.0, EXACT);
        assertThat(outcome(generator.checks(), "Stator winding: detectors")).isEqualTo(CheckOutcome.FAILED);

        assertThat(Summation.of(with(PLAIN, "mode", "MOTOR")).points().get(0).efficiencyPct())
                .isCloseTo(98.88, EXACT);
        assertThat(Summation.of(with(PLAIN, "mode", "MOTOR", "excitationSupply", "SEPARATE"))
                        .points()
                        .get(0)
                        .efficiencyPct())
                .isCloseTo(100 * 99_000 / 100_120.0, EXACT);
    }

    @Test
    void anAsynchronousRotorHasThreePhases() {
        var asynchronous = with(PLAIN, "machine", "ASYNCHRONOUS", "brushes", "METAL_CARBON");
        Summation result = Summation.of(with(asynchronous, "fieldPowerFactor", 0.5));
        assertThat(result.points().get(0).losses().rotorCopperKw()).isCloseTo(300, EXACT);
        assertThat(result.points().get(0).losses().brushKw()).isCloseTo(Math.sqrt(3) * 0.15, EXACT);
        assertThat(result.losses()).isNull();
        assertRefused("points[0].fieldPowerFactor", () -> Summation.of(asynchronous))
                .contains("power factor");
    }

    @Test
    void weightsAverageTheEfficiencies() {
        var points = List.of(
                with(point(100, 10_000, 1000, 18), "weight", 3), with(point(10, 10_000, 1000, 18), "weight", 1));
        assertThat(Summation.of(with(PLAIN, "points", points)).weightedEfficiencyPct())
                .isCloseTo(75 * 100 / 101.12 + 25 * 10 / 11.12, EXACT);
    }

    @Test
    void aPowerThatDoesNotFitItsCurrentIsRefusedOrQuestioned() {
        assertRefused("points[0].activePowerMw", () -> Summation.of(with(PLAIN, "ratedVoltageKv", 4)))
                .contains("69.28 MVA");
        assertThat(Summation.of(with(PLAIN, "points", List.of(point(100, 10_000, 1000, 18), point(100, 5000, 800, 18))))
                        .warnings())
                .anyMatch(text -> text.contains("2-fold"));
    }

    @Test
    void aCurrentsErrorDoesNotSwitchTheHighestPoint() {
        var scatter = input(Uncertainty.class, "field", "points.statorCurrentA", "uncertaintyPct", 1, "kind", "RANDOM");
        var close = with(
                PLAIN,
                "points",
                List.of(point(100, 9999, 500, 18), point(100, 10_000, 1000, 18)),
                "uncertainties",
                List.of(scatter));
        assertThat(Summation.of(close).budgets())
                .extracting(Budget::figure)
                .contains("losses.statorCopperKw")
                .doesNotContain("losses.rotorCopperKw");
    }
}

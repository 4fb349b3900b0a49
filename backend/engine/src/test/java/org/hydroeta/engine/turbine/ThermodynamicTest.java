package org.hydroeta.engine.turbine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Inputs.budget;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.outcome;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;
import static org.hydroeta.engine.turbine.SimulatedMachine.site;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hydroeta.engine.evidence.Check.CheckOutcome;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;

class ThermodynamicTest {
    private static final SimulatedMachine TURBINE = new SimulatedMachine(HydraulicMode.TURBINE, 0.92, 10_000);

    private static Thermodynamic run(HydraulicMode mode, ThermodynamicPoint point, Uncertainty... uncertainties) {
        return Thermodynamic.of(site(
                ThermodynamicInput.class,
                "mode",
                mode,
                "points",
                List.of(point),
                "uncertainties",
                List.of(uncertainties)));
    }

    private static double efficiency(ThermodynamicPoint point) {
        return run(HydraulicMode.TURBINE, point).points().get(0).efficiencyPct();
    }

    @Property(seed = "4", tries = 60)
    void findsTheTruthOfATurbineOrAPump(
            @ForAll HydraulicMode mode,
            @ForAll @DoubleRange(min = 0.7, max = 0.95) double truth,
            @ForAll @DoubleRange(min = 2000, max = 20_000) double massFlow) {
        var machine = new SimulatedMachine(mode, truth, massFlow);
        var found = run(mode, machine.point()).points().get(0);
        assertThat(found.efficiencyPct()).isCloseTo(100 * truth, within(0.01));
        assertThat(found.dischargeM3s()).isCloseTo(machine.dischargeM3s(), withinPercentage(0.02));
    }

    @Test
    void heatThroughTheWallsIsTakenOut() {
        var warmed = with(TURBINE.point(), "lowTemperatureC", TURBINE.lowC(200));
        assertThat(efficiency(warmed)).isLessThan(91.6);
        assertThat(efficiency(with(warmed, "heatGainKw", 200))).isCloseTo(92, within(0.01));
    }

    @Test
    void theLowProbeSeesWaterThatCameInColder() {
        var drifting = with(
                TURBINE.point(),
                "lowTemperatureC",
                TURBINE.lowC(0) - 0.006 * 30 / 60,
                "inletDriftKMin",
                0.006,
                "transitTimeS",
                30);
        assertThat(efficiency(drifting)).isCloseTo(92, within(0.01));
        assertThat(outcome(run(HydraulicMode.TURBINE, drifting).checks(), "inlet drift"))
                .isEqualTo(CheckOutcome.FAILED);
    }

    @Test
    void severalProbesCountByTheirMean() {
        double low = TURBINE.lowC(0);
        var point = with(
                TURBINE.point(), "lowTemperatureC", null, "lowTemperaturesC", List.of(low - 0.01, low, low + 0.01));
        assertThat(efficiency(point)).isCloseTo(92, within(0.01));
        assertThat(outcome(run(HydraulicMode.TURBINE, point).checks(), "spread"))
                .isEqualTo(CheckOutcome.FAILED);
    }

    @Test
    void aColdOutletIsRefusedWithItsLikelyCause() {
        assertRefused("points[0]", () -> efficiency(with(TURBINE.point(), "lowTemperatureC", 7.9)))
                .contains("above 100 %", "thermometers");
    }

    /** Of 1000 runs, a true 95 % band holds 930 to 970 at three standard deviations. */
    @Test
    void theStatedBandHoldsTheTruthAboutAsOftenAsItSays() {
        var random = new Random(41);
        long held = IntStream.range(0, 1000)
                .filter(unused -> {
                    var point = with(
                            TURBINE.point(),
                            "lowTemperatureC",
                            TURBINE.lowC(0) + 0.002 / 1.96 * random.nextGaussian(),
                            "highPressureKpaAbs",
                            SimulatedMachine.HIGH_KPA * (1 + 0.005 / 1.96 * random.nextGaussian()),
                            "electricalPowerMw",
                            TURBINE.electricalMw() * (1 + 0.005 / 1.96 * random.nextGaussian()));
                    Budget stated = budget(
                            run(
                                            HydraulicMode.TURBINE,
                                            point,
                                            input(
                                                    Uncertainty.class,
                                                    "field",
                                                    "points.lowTemperatureC",
                                                    "plusMinus",
                                                    0.002),
                                            input(
                                                    Uncertainty.class,
                                                    "field",
                                                    "points.highPressureKpaAbs",
                                                    "uncertaintyPct",
                                                    0.5),
                                            input(
                                                    Uncertainty.class,
                                                    "field",
                                                    "points.electricalPowerMw",
                                                    "uncertaintyPct",
                                                    0.5))
                                    .budgets(),
                            "points[0].efficiencyPct");
                    return Math.abs(stated.value() - 92) <= stated.plusMinus();
                })
                .count();
        assertThat(held).isBetween(930L, 970L);
    }

    @Test
    void theThermoCalorimetricMethodNeedsNoGeneratorLossAndImpliesIt() {
        // Of the generator's 600 kW, 550 reach the tailrace and 50 the air; the pipes gain 10.
        var point = input(
                ThermoCalorimetricInput.UnitPoint.class,
                "highPressureKpaAbs",
                SimulatedMachine.HIGH_KPA,
                "lowPressureKpaAbs",
                SimulatedMachine.LOW_KPA,
                "highTemperatureC",
                SimulatedMachine.HIGH_C,
                "lowTemperatureC",
                TURBINE.lowC(560),
                "electricalPowerMw",
                TURBINE.electricalMw(),
                "surfaceLossKw",
                50,
                "pipeHeatGainKw",
                10);
        var result = ThermoCalorimetric.of(site(
                ThermoCalorimetricInput.class, "points", List.of(point), "thermodynamic", List.of(TURBINE.point())));
        double generator = 1 - 600 / TURBINE.runnerKw();
        assertThat(result.points().get(0).unitEfficiencyPct()).isCloseTo(92 * generator, within(0.01));
        assertThat(result.sideBySide().get(0).generatorEfficiencyPct()).isCloseTo(100 * generator, within(0.01));
    }
}

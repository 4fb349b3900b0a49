package org.hydroeta.engine.turbine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Inputs.budget;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;
import static org.hydroeta.engine.turbine.SimulatedMachine.site;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TurbineEfficiencyTest {
    private static final SimulatedMachine TURBINE = new SimulatedMachine(HydraulicMode.TURBINE, 0.92, 10_000);

    private static EfficiencyPoint point(SimulatedMachine machine) {
        return input(
                EfficiencyPoint.class,
                "highPressureKpaAbs",
                SimulatedMachine.HIGH_KPA,
                "lowPressureKpaAbs",
                SimulatedMachine.LOW_KPA,
                "waterTemperatureC",
                SimulatedMachine.HIGH_C,
                "dischargeM3s",
                machine.dischargeM3s(),
                "electricalPowerMw",
                machine.electricalMw(),
                "generatorLossKw",
                600);
    }

    private static EfficiencyInput test(List<EfficiencyPoint> points) {
        return site(EfficiencyInput.class, "points", points);
    }

    private static TurbineEfficiency run(EfficiencyPoint point, Object... settings) {
        return TurbineEfficiency.of(with(test(List.of(point)), settings));
    }

    /** Seven loads of a machine that peaks at 93 % at 9000 kg/s. */
    private static List<EfficiencyPoint> loads() {
        return IntStream.rangeClosed(6, 12)
                .mapToObj(i ->
                        point(new SimulatedMachine(HydraulicMode.TURBINE, 0.93 - 0.003 * (i - 9) * (i - 9), 1000 * i)))
                .toList();
    }

    @Property(seed = "4", tries = 60)
    void findsTheTruthOfATurbineOrAPump(
            @ForAll HydraulicMode mode, @ForAll @DoubleRange(min = 0.7, max = 0.95) double truth) {
        assertThat(run(point(new SimulatedMachine(mode, truth, 8000)), "mode", mode)
                        .points()
                        .get(0)
                        .efficiencyPct())
                .isCloseTo(100 * truth, within(0.001));
    }

    @Test
    void everyTermOfTheShaftPowerHasItsSign() {
        var point = with(
                point(TURBINE),
                "electricalPowerMw",
                35,
                "separatelyFedKw",
                100,
                "thrustBearingKw",
                40,
                "rotatingLossKw",
                20,
                "drivenAuxiliaryKw",
                8,
                "chargeableAuxiliaryKw",
                3);
        assertThat(run(point).points().get(0).shaftPowerMw()).isCloseTo(35.565, within(1e-9));
        assertThat(run(with(point, "electricalPowerMw", 45), "mode", "PUMP")
                        .points()
                        .get(0)
                        .shaftPowerMw())
                .isCloseTo(44.435, within(1e-9));
    }

    @Test
    void gaugesGiveTheSameHeadButForTheAirBetweenThem() {
        var gauged = with(
                point(TURBINE),
                "highPressureKpaAbs",
                null,
                "lowPressureKpaAbs",
                null,
                "highPressureKpaGauge",
                4000,
                "lowPressureKpaGauge",
                50);
        // 4 m of air at 1.2 kg/m³ are 4.8 mm of water.
        assertThat(run(gauged, "atmosphereKpaAbs", 100).points().get(0).netHeadM())
                .isCloseTo(TURBINE.hydraulicJKg() / 9.8 - 0.0048, within(0.0005));
    }

    @Test
    void conversionFollowsTheAffinityLawsWithinItsRange() {
        double head = TURBINE.hydraulicJKg() / 9.8;
        Duty converted = run(point(TURBINE), "specifiedHeadM", 1.0201 * head)
                .points()
                .get(0)
                .atSpecifiedHead();
        assertThat(converted.dischargeM3s()).isCloseTo(1.01 * TURBINE.dischargeM3s(), withinPercentage(0.001));
        assertThat(converted.shaftPowerMw()).isCloseTo(1.030301 * TURBINE.runnerKw() / 1000, withinPercentage(0.001));
        var far = run(with(point(TURBINE), "weight", 1), "specifiedHeadM", 1.07 * head);
        assertThat(far.points().get(0).atSpecifiedHead()).isNull();
        assertThat(far.weightedEfficiencyPct()).isNull();
    }

    @Test
    void theCurveFindsThePeak() {
        assertThat(TurbineEfficiency.of(test(loads())).peakEfficiencyPct()).isCloseTo(93, within(0.05));
    }

    @Test
    void anIndexGivesNoAbsoluteFigure() {
        var result = TurbineEfficiency.of(test(loads().stream()
                .map(point -> with(
                        point,
                        "dischargeM3s",
                        null,
                        "dischargeFrom",
                        new DischargeFrom("winter-kennedy", point.dischargeM3s() / 7, null, true, null)))
                .toList()));
        assertThat(result.peakEfficiencyPct()).isNull();
        assertThat(result.curves()).isEmpty();
        assertThat(result.points()).allMatch(point -> point.efficiencyPct() == null && point.dischargeM3s() == null);
        assertThat(result.points().get(0).relativeEfficiencyPct()).isCloseTo(100 * 90.3 / 93, within(0.001));
    }

    @Test
    void oneDischargeMethodsErrorDoesNotAverageOut() {
        var result = TurbineEfficiency.of(test(loads().stream()
                .map(point -> with(
                        point,
                        "weight",
                        1,
                        "dischargeM3s",
                        null,
                        "dischargeFrom",
                        new DischargeFrom("acoustic", point.dischargeM3s(), 1.0, false, "Two paths only.")))
                .toList()));
        assertThat(budget(result.budgets(), "weightedEfficiencyPct").uncertaintyPct())
                .isCloseTo(1, within(0.01));
        assertThat(result.warnings()).contains("The discharge from acoustic: Two paths only.");
    }

    @Test
    void impossibleReadingsAreRefusedWithTheirLikelyCause() {
        assertRefused("points[0]", () -> run(with(point(TURBINE), "dischargeM3s", 9)))
                .contains("above 100 %");
        assertRefused(
                        "points[0]",
                        () -> run(with(point(TURBINE), "highPressureKpaAbs", 150, "lowPressureKpaAbs", 4100)))
                .contains("swapped");
        assertRefused("points[0].lowPressureKpaAbs", () -> run(with(point(TURBINE), "lowPressureKpaAbs", 20)))
                .contains("gauge");
    }

    @Test
    void aCycleIsScaledToOneVolume() {
        var cycle = new CycleInput(
                new CycleInput.HalfCycle(500, 1500, 1.02e6), new CycleInput.HalfCycle(0, 750, 1e6), null);
        assertThat(CycleEfficiency.of(cycle).cycleEfficiencyPct()).isCloseTo(76.5, within(1e-9));
        assertRefused("", () -> CycleEfficiency.of(new CycleInput(cycle.generating(), cycle.pumping(), null)))
                .contains("swapped");
    }
}

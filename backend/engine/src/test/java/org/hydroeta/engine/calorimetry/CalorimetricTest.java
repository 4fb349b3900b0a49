package org.hydroeta.engine.calorimetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.FurnasRuns.OPEN_CIRCUIT;
import static org.hydroeta.engine.FurnasRuns.SHORT_CIRCUIT;
import static org.hydroeta.engine.FurnasRuns.TEST;
import static org.hydroeta.engine.FurnasRuns.UNEXCITED;
import static org.hydroeta.engine.FurnasRuns.coolers;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.outcome;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Offset;
import org.hydroeta.engine.FurnasRuns;
import org.hydroeta.engine.calorimetry.HeatRun.LoggedTemperatures;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Check.CheckOutcome;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.losstest.VoltageSteps;
import org.hydroeta.engine.losstest.Winding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalorimetricTest {

    /** Bortoni's water is 0.05 % off IAPWS-IF97 at most, which is 0.7 kW of the larger runs. */
    private static final Offset<Double> FURNAS = within(0.8);

    private static final Offset<Double> EXACT = within(1e-6);

    private static Calorimetric withRuns(HeatRun... runs) {
        return Calorimetric.of(with(TEST, "runs", List.of(runs)));
    }

    private static Calorimetric withCircuit(Object... fields) {
        var circuit = with(coolers(0.01, 20, 30), fields);
        return withRuns(
                with(
                        UNEXCITED,
                        "circuits",
                        List.of(UNEXCITED.circuits().get(0), with(circuit, "name", "Other", "cools", "BEARING"))),
                OPEN_CIRCUIT,
                SHORT_CIRCUIT);
    }

    @Test
    void furnasMatchesBortoniTables65To616() {
        Calorimetric result = Calorimetric.of(TEST);
        assertThat(result.runs().stream().mapToDouble(RunHeat::coolantKw).toArray())
                .containsExactly(new double[] {683.683, 1388.259, 1379.354}, FURNAS);
        assertThat(result.losses().windageKw()).isCloseTo(710.47, FURNAS);
        assertThat(result.losses().coreKw()).isCloseTo(540.38, FURNAS);
        assertThat(result.losses().strayKw()).isCloseTo(269.96, FURNAS);
        assertThat(result.losses().bearingKw()).isCloseTo(156.17, within(0.2));
        assertThat(outcome(result.checks(), "number of voltages")).isEqualTo(CheckOutcome.FAILED);
        assertThat(result.working())
                .filteredOn(step -> step.label().equals("Windage"))
                .singleElement()
                .returns("kW", WorkingStep::unit)
                .returns("CEA 8.1.8.1", WorkingStep::source)
                .returns(result.losses().windageKw(), WorkingStep::value);
    }

    /** A circuit of 2000 kJ/m³K and 10 K that carries this heat. */
    private static CoolingCircuit carrying(double kw, String cools) {
        return input(
                CoolingCircuit.class,
                "fluid",
                "OIL",
                "densityKgM3",
                1000,
                "specificHeatJKgK",
                2000,
                "inletC",
                20,
                "outletC",
                30,
                "flowM3s",
                kw / 20_000,
                "cools",
                cools);
    }

    /** Simulated: 1 mΩ and 0.2 Ω at 75 °C, run at 44 °C, where copper has nine tenths of that. */
    @Property(seed = "32", tries = 50)
    void aSimulatedSeriesGivesBackItsLosses(
            @ForAll @DoubleRange(min = 50, max = 900) double windage,
            @ForAll @DoubleRange(min = 50, max = 900) double core,
            @ForAll @DoubleRange(min = 10, max = 300) double stray,
            @ForAll boolean motoring) {
        var runs = new ArrayList<>(List.of(input(
                HeatRun.class,
                "kind",
                "UNEXCITED",
                "circuits",
                List.of(carrying(windage, "MACHINE"), carrying(60, "BEARING")))));
        for (double v : new double[] {1.1, 1, 0.9, 0.8, 0.7, 0.55, 0.42, 0.3}) {
            runs.add(input(
                    HeatRun.class,
                    "kind",
                    "OPEN_CIRCUIT",
                    "voltageKv",
                    10 * v,
                    "fieldCurrentA",
                    500 * v,
                    "fieldVoltageV",
                    90 * v,
                    "circuits",
                    List.of(carrying(windage + (core + 45) * v * v, "MACHINE"))));
        }
        for (double i : new double[] {1.2, 1, 0.8, 0.6, 0.4, 0.25}) {
            runs.add(input(
                    HeatRun.class,
                    "kind",
                    "SHORT_CIRCUIT",
                    "statorCurrentA",
                    10_000 * i,
                    "statorTemperatureC",
                    44,
                    "fieldCurrentA",
                    500 * i,
                    "rotorTemperatureC",
                    44,
                    "circuits",
                    List.of(carrying(windage + (stray + 270 + 45) * i * i, "MACHINE"))));
        }
        runs.add(input(
                HeatRun.class,
                "kind",
                "LOAD",
                "activePowerMw",
                motoring ? -80 : 80,
                "voltageKv",
                10.5,
                "statorCurrentA",
                5000,
                "statorTemperatureC",
                44,
                "fieldCurrentA",
                1000,
                "fieldVoltageV",
                180,
                "excitationKw",
                15,
                "circuits",
                List.of(
                        carrying(windage + 1.1025 * core + 0.25 * (stray + 270) + 180, "MACHINE"),
                        carrying(70, "BEARING"))));
        var test = input(
                CalorimetricInput.class,
                "ratedVoltageKv",
                10,
                "ratedStatorCurrentA",
                10_000,
                "brushes",
                "CARBON",
                "runs",
                runs,
                "stator",
                new Winding(null, 75.0, List.of(0.002, 0.002, 0.002), null),
                "rotor",
                new Winding(0.2, 75.0, null, null));

        Calorimetric result = Calorimetric.of(test);
        assertThat(result.losses().coreKw()).isCloseTo(core, EXACT);
        assertThat(result.losses().strayKw()).isCloseTo(stray, EXACT);
        assertThat(result.losses().statorCopperKw()).isCloseTo(300, EXACT);
        assertThat(result.losses().rotorCopperKw()).isCloseTo(200, EXACT);
        assertThat(result.checks())
                .extracting(Check::outcome)
                .contains(CheckOutcome.PASSED)
                .doesNotContain(CheckOutcome.FAILED);

        double total = windage + 70 + 1.1025 * core + 0.25 * (stray + 300) + 200 + 2 + 15;
        LoadTotal onLoad = result.onLoad().get(0);
        assertThat(onLoad.totalKw()).isCloseTo(total, EXACT);
        assertThat(onLoad.efficiencyPct())
                .isCloseTo(motoring ? 100 - total / 800 : 100 * 80_000 / (80_000 + total), EXACT);
        assertThat(onLoad.differenceKw()).isCloseTo(10, EXACT);
        assertThat(Calorimetric.of(with(test, "bearingsFrom", "LOAD"))
                        .onLoad()
                        .get(0)
                        .differenceKw())
                .isCloseTo(0, EXACT);
    }

    @Test
    void airIsAnIdealGasAndABearingIsSharedByWeight() {
        // 95 kPa / (287.05 · 293.15 K) = 1.12895 kg/m³
        assertThat(withCircuit("fluid", "AIR", "flowM3s", 2, "pressureKpaAbs", 95, "flowMeasuredAt", "INLET")
                        .losses()
                        .bearingKw())
                .isCloseTo(1.12895 * 1.012 * 20, within(0.001));
        assertThat(withCircuit(
                                "cools",
                                "BEARING",
                                "densityKgM3",
                                1000,
                                "specificHeatJKgK",
                                4000,
                                "generatorWeightKn",
                                300,
                                "turbineWeightKn",
                                900)
                        .losses()
                        .bearingKw())
                .isCloseTo(100, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"20, PASSED", "19, FAILED"})
    void twentyFlowReadingsAreAskedFor(int count, CheckOutcome expected) {
        assertThat(outcome(
                        withCircuit("flowM3s", null, "flowReadingsM3s", Collections.nCopies(count, 0.01))
                                .checks(),
                        "Other, flow readings"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "60.1, 61.1, 34.5, PASSED, PASSED",
        "60.1, 61.2, 34.5, FAILED, PASSED",
        "60.1, 60.1, 34.6, PASSED, FAILED"
    })
    void equilibriumIsJudgedAtTheEndOfTheLog(
            double before, double last, double coolant, CheckOutcome ofWinding, CheckOutcome ofCoolant) {
        var log = List.of(
                new LoggedTemperatures(0, 30.0, 26.0),
                new LoggedTemperatures(120, 55.0, 34.0),
                new LoggedTemperatures(150, before, 34.2),
                new LoggedTemperatures(180, last, coolant));
        List<Check> checks = withRuns(with(UNEXCITED, "log", log), OPEN_CIRCUIT, SHORT_CIRCUIT)
                .checks();
        assertThat(outcome(checks, "equilibrium of the winding")).isEqualTo(ofWinding);
        assertThat(outcome(checks, "equilibrium of the coolant")).isEqualTo(ofCoolant);
        assertThat(outcome(checks, "open circuit: thermal equilibrium")).isEqualTo(CheckOutcome.NOT_CHECKED);
    }

    @Test
    void eightVoltagesInAHuddleAreNotASpread() {
        var sheet = new Worksheet();
        VoltageSteps.check(List.of(1.1, 1.0, 0.9, 0.8, 0.7, 0.68, 0.66, 0.64), sheet);
        assertThat(sheet.checks()).extracting(Check::outcome).containsExactly(CheckOutcome.PASSED, CheckOutcome.FAILED);
    }

    @Test
    void impossibleTestsAreRefusedWithTheirLikelyCause() {
        assertRefused("runs", () -> withRuns(OPEN_CIRCUIT, SHORT_CIRCUIT)).contains("no UNEXCITED run");
        assertRefused("outletC", () -> coolers(0.01, 30, 20)).contains("swapped");
        assertRefused("runs[2]", () -> withRuns(UNEXCITED, OPEN_CIRCUIT, with(SHORT_CIRCUIT, "statorCopperKw", 711)))
                .contains("negative", "resistance too high");
        assertRefused(
                        "runs[1].fieldCurrentA",
                        () -> withRuns(UNEXCITED, with(OPEN_CIRCUIT, "rotorCopperKw", null), SHORT_CIRCUIT))
                .contains("rotor copper");
        assertRefused("densityKgM3", () -> withCircuit("fluid", "OIL")).contains("data sheet");
        assertRefused("runs[0].circuits[1].flowM3s", () -> withCircuit("flowM3s", 18.2))
                .contains("l/s");
    }

    @Test
    void slipsThatWouldPassForResultsAreCaught() {
        assertRefused("densityKgM3", () -> withCircuit("fluid", "OIL", "densityKgM3", 0.87, "specificHeatJKgK", 1900))
                .contains("kg/l");
        assertRefused(
                        "runs[0].circuits[1].flowReadingsM3s[1]",
                        () -> withCircuit("flowM3s", null, "flowReadingsM3s", List.of(0.01, 0.1, 0.01)))
                .contains("like the other readings");
        assertRefused(
                        "activePowerMw",
                        () -> with(
                                SHORT_CIRCUIT,
                                "kind",
                                "LOAD",
                                "activePowerMw",
                                200,
                                "voltageKv",
                                15,
                                "statorCurrentA",
                                6158))
                .contains("159.99 MVA");
        var lowVoltage = with(OPEN_CIRCUIT, "rotorCopperKw", null, "fieldCurrentA", 700, "fieldVoltageV", 26);
        assertRefused(
                        "runs[1].fieldVoltageV",
                        () -> Calorimetric.of(with(
                                TEST,
                                "rotor",
                                new Winding(0.4, 75.0, null, null),
                                "runs",
                                List.of(UNEXCITED, lowVoltage, SHORT_CIRCUIT))))
                .contains("no temperature explains");
        assertThat(withRuns(UNEXCITED, with(UNEXCITED, "surfaces", FurnasRuns.heat(100)), OPEN_CIRCUIT, SHORT_CIRCUIT)
                        .warnings())
                .anyMatch(text -> text.startsWith("The unexcited runs give"));
    }

    @Test
    void aShortCircuitRunAtAThirdOfRatedVoltageLosesANinthOfTheCoreLoss() {
        var asMotor = with(
                TEST,
                "ratedVoltageKv",
                15,
                "runs",
                List.of(UNEXCITED, OPEN_CIRCUIT, with(SHORT_CIRCUIT, "voltageKv", 5)));
        assertThat(Calorimetric.of(asMotor).losses().strayKw()).isCloseTo(269.96 - 540.38 / 9, FURNAS);
    }
}

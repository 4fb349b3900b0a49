package org.hydroeta.engine.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.with;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hydroeta.engine.campaign.Guarantee.GuaranteePoint;
import org.hydroeta.engine.campaign.Instrument.InstrumentKind;
import org.hydroeta.engine.campaign.Waiver.WaivedMatter;
import org.hydroeta.engine.compliance.Compliance;
import org.hydroeta.engine.compliance.Judged;
import org.hydroeta.engine.compliance.OutputGuarantee;
import org.hydroeta.engine.compliance.Verdict;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.ReferenceLosses;
import org.hydroeta.engine.losstest.Winding;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.engine.summation.SummationInput;
import org.hydroeta.engine.turbine.DischargeFrom;
import org.hydroeta.engine.turbine.EfficiencyInput;
import org.hydroeta.engine.turbine.EfficiencyPoint;
import org.hydroeta.engine.turbine.Section;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;

class AssessmentTest {
    /** 100 MVA and 10 kV. */
    private static final Generator NAMEPLATE = input(
            Generator.class,
            "ratedPowerMva",
            100,
            "ratedVoltageKv",
            10,
            "ratedPowerFactor",
            0.8,
            "frequencyHz",
            50,
            "rotor",
            "ROUND",
            "xdPu",
            1,
            "xqPu",
            1,
            "xpPu",
            0.2,
            "raPu",
            0,
            "losses",
            input(
                    ReferenceLosses.class,
                    "windageKw",
                    300,
                    "bearingKw",
                    100,
                    "coreKw",
                    400,
                    "statorCopperKw",
                    250,
                    "strayKw",
                    150,
                    "rotorCopperKw",
                    280,
                    "brushKw",
                    20,
                    "excitationKw",
                    40,
                    "source",
                    "TYPICAL"));

    private static final Guarantee TURBINE = input(
            Guarantee.class,
            "subject",
            "TURBINE",
            "specifiedHeadM",
            200,
            "penaltyPerTenthPoint",
            1000,
            "points",
            List.of(point(55, 93), point(75, 93)));

    private static GuaranteePoint point(double mw, double pct) {
        return input(GuaranteePoint.class, "powerMw", mw, "guaranteedPct", pct, "weight", 1);
    }

    /** A simulated turbine under some head. At 200 m it peaks at 70 MW, and is 0.1 point lower for each (5 MW)² from there. */
    private static EfficiencyInput turbine(double peakPct, double headM) {
        double highKpa = 100 + 9.8 * headM * 1.00016;
        return input(
                EfficiencyInput.class,
                "latitudeDeg",
                45,
                "altitudeM",
                0,
                "gravityMs2",
                9.8,
                "highSection",
                new Section(null, 0),
                "lowSection",
                new Section(null, 0),
                "points",
                IntStream.rangeClosed(0, 6)
                        .mapToObj(i -> {
                            double mw = (50 + 5 * i) * Math.pow(headM / 200, 1.5);
                            double efficiency = (peakPct - 0.1 * (i - 4) * (i - 4)) / 100;
                            return input(
                                    EfficiencyPoint.class,
                                    "highPressureKpaAbs",
                                    highKpa,
                                    "lowPressureKpaAbs",
                                    100,
                                    "waterTemperatureC",
                                    10,
                                    "electricalPowerMw",
                                    mw - 1,
                                    "generatorLossKw",
                                    1000,
                                    "dischargeM3s",
                                    1e6 * mw / (efficiency * 9.8 * headM * 1000.63));
                        })
                        .toList());
    }

    private static FieldTest test(String key, Record input, Object... more) {
        return with(
                new FieldTest(
                        key,
                        Methods.ALL.stream()
                                .filter(method -> method.input().isInstance(input))
                                .findFirst()
                                .orElseThrow(),
                        input,
                        null,
                        false,
                        false),
                more);
    }

    private static Campaign campaign(Guarantee guarantee, Object... more) {
        return with(
                input(
                        Campaign.class,
                        "title",
                        "Test",
                        "unit",
                        "u",
                        "reason",
                        "COMMISSIONING",
                        "simulated",
                        true,
                        "identicalUnits",
                        4,
                        "guarantees",
                        List.of(guarantee)),
                more);
    }

    private static Assessment assess(Campaign campaign, FieldTest... tests) {
        return Assessment.of(new Dossier(campaign, NAMEPLATE, List.of(), List.of(tests)));
    }

    private static Judged.JudgedEfficiency judged(Campaign campaign, FieldTest... tests) {
        return assess(campaign, tests).compliance().guarantees().get(0);
    }

    private static List<String> clauses(Assessment assessment, Finding.Bearing bearing) {
        return assessment.findings().stream()
                .filter(finding -> finding.bearing() == bearing)
                .map(Finding::clause)
                .toList();
    }

    private static List<Waiver> waiving(WaivedMatter matter, Double peak) {
        return List.of(new Waiver(matter, "Letter 1", null, null, peak));
    }

    @Test
    void pointsAreConvertedAndReadFromTheCurve() {
        assertThat(judged(campaign(TURBINE), test("a", turbine(93, 197))).measuredPct())
                .isCloseTo(92.5, within(0.003));
        assertThat(judged(campaign(with(TURBINE, "points", null, "peakPct", 94)), test("a", turbine(93, 197)))
                        .measuredPct())
                .isCloseTo(93, within(0.003));
        assertThat(judged(
                                campaign(with(TURBINE, "subject", "UNIT", "points", List.of(point(69, 91)))),
                                test("a", turbine(93, 200)))
                        .measuredPct())
                .isCloseTo(93 * 69.0 / 70, within(0.003));
    }

    @Test
    void noVerdictIsGivenWithoutEvidence() {
        assertThat(judged(campaign(TURBINE)).verdict()).isEqualTo(Verdict.NOT_TESTED);
        assertThat(judged(campaign(with(TURBINE, "points", List.of(point(80.7, 93)))), test("a", turbine(93, 200)))
                        .verdict())
                .isEqualTo(Verdict.PENALTY);
        assertThat(judged(campaign(with(TURBINE, "points", List.of(point(80.9, 93)))), test("a", turbine(93, 200)))
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
        var far = judged(campaign(TURBINE), test("a", with(turbine(93, 185), "speedFactorLimitPct", 20)));
        assertThat(far.verdict()).as("a test's own limit does not count").isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(far.penalty()).isNull();
    }

    @Test
    void ofTwoTestsTheContractOrARetestChooses() {
        FieldTest poor = test("a", turbine(93, 200));
        FieldTest good = test("b", turbine(94, 200));
        assertThat(judged(campaign(TURBINE), poor, good).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judged(campaign(with(TURBINE, "test", "a")), poor, good).verdict())
                .isEqualTo(Verdict.PENALTY);
        Assessment retested = assess(campaign(TURBINE), poor, with(good, "retest", true));
        assertThat(retested.compliance().verdict()).isEqualTo(Verdict.MET);
        assertThat(clauses(retested, Finding.Bearing.DEPARTURE)).contains("10.1");
    }

    @Test
    void onlyUnitsThatAreShownToMeetItGoFree() {
        FieldTest poor = test("a", turbine(93, 200));
        FieldTest good = test("b", turbine(94, 200));
        assertThat(judged(campaign(TURBINE), poor, with(good, "ofUnit", "Unit 2"))
                        .units())
                .isEqualTo(3);
        Compliance each = assess(
                        campaign(TURBINE),
                        poor,
                        with(test("c", turbine(92, 200)), "ofUnit", "Unit 2"),
                        with(good, "ofUnit", "Unit 3"))
                .compliance();
        assertThat(each.verdict()).isEqualTo(Verdict.REJECTABLE);
        // Two units at 0.5 points, and one at 1.5.
        assertThat(each.penalty().doubleValue()).isCloseTo(25_000, within(90.0));
    }

    @Test
    void aTestAtAnotherHeadIsNoRivalAndOutputFollowsTheNamedTest() {
        assertThat(judged(campaign(TURBINE), test("a", turbine(93, 200)), test("b", turbine(94, 180), "retest", true))
                        .measuredPct())
                .isCloseTo(92.5, within(0.003));
        EfficiencyInput lower =
                with(turbine(93, 200), "points", turbine(93, 200).points().subList(0, 6));
        Campaign named =
                campaign(with(TURBINE, "test", "a"), "output", input(OutputGuarantee.class, "guaranteedMw", 76));
        assertThat(assess(named, test("a", lower, "fullOpening", true), test("b", turbine(93, 200)))
                        .compliance()
                        .output()
                        .measuredMw())
                .isCloseTo(74, within(0.003));
    }

    @Test
    void anIndexOrTypicalLossesNeedAWaiver() {
        EfficiencyInput absolute = turbine(93, 200);
        FieldTest index = test(
                "a",
                with(
                        absolute,
                        "points",
                        absolute.points().stream()
                                .map(point -> with(
                                        point,
                                        "dischargeM3s",
                                        null,
                                        "dischargeFrom",
                                        new DischargeFrom(
                                                "winter-kennedy", point.dischargeM3s() / 3, null, true, null)))
                                .toList()));
        assertThat(clauses(assess(campaign(TURBINE), index), Finding.Bearing.PREVENTS_VERDICT))
                .containsExactly("8.2.1.1");
        assertThat(judged(campaign(TURBINE, "waivers", waiving(WaivedMatter.INDEX_METHOD, 93.0)), index)
                        .measuredPct())
                .isCloseTo(92.5, within(0.003));

        FieldTest typical = test(
                "a",
                with(
                        absolute,
                        "generator",
                        NAMEPLATE,
                        "points",
                        absolute.points().stream()
                                .map(point -> with(point, "generatorLossKw", null))
                                .toList()));
        assertThat(judged(campaign(TURBINE), typical).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        Assessment waived = assess(campaign(TURBINE, "waivers", waiving(WaivedMatter.TYPICAL_LOSSES, null)), typical);
        assertThat(waived.compliance().guarantees().get(0).measuredPct()).isNotNull();
        assertThat(waived.determinations().get(0).uncertaintyLabel()).isEqualTo(UncertaintyLabel.HIGH);
    }

    @Test
    void modelTestsCountOnlyWhereTheFieldTestIsWaived() {
        Guarantee modelled = with(TURBINE, "points", List.of(with(point(70, 93), "modelPct", 93.2)));
        assertThat(judged(campaign(modelled)).verdict()).isEqualTo(Verdict.NOT_TESTED);
        assertThat(judged(campaign(modelled, "waivers", waiving(WaivedMatter.MODEL_TESTS_ONLY, null)))
                        .verdict())
                .isEqualTo(Verdict.MET);
    }

    @Test
    void theComputedUncertaintyIsThatOfTheWeightedFigure() {
        FieldTest uncertain = test(
                "a",
                with(
                        turbine(93, 200),
                        "uncertainties",
                        List.of(input(Uncertainty.class, "field", "points.dischargeM3s", "uncertaintyPct", 0.4))));
        assertThat(judged(campaign(with(TURBINE, "uncertaintyCapPct", 1)), uncertain)
                        .tolerancePoints())
                .isCloseTo(0.37, within(0.001));
        assertThat(clauses(
                        assess(campaign(with(TURBINE, "uncertaintyCapPct", 0.3)), uncertain),
                        Finding.Bearing.DEPARTURE))
                .contains("11 i");
    }

    @Test
    void outputFallsShortOnlyAtFullOpening() {
        Campaign campaign =
                campaign(TURBINE, "output", input(OutputGuarantee.class, "guaranteedMw", 80.1, "at", "TURBINE_SHAFT"));
        assertThat(assess(campaign, test("a", turbine(93, 197)))
                        .compliance()
                        .output()
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(assess(campaign, test("a", turbine(93, 197), "fullOpening", true))
                        .compliance()
                        .output()
                        .shortfallKw())
                .isCloseTo(100, within(3.0));
    }

    @Test
    void aGeneratorsLossesAreTakenToTheSpecifiedConditions() {
        // Tested at 80 MW and unity power factor, with 1 mΩ at 20 °C: 64 kW of stator copper. At 75 °C and 0.8 that is
        // 121.57 kW, and 96 kW of stray loss is 150.
        var summation = input(
                SummationInput.class,
                "ratedVoltageKv",
                10,
                "brushes",
                "NONE",
                "referenceTemperatureC",
                20,
                "constantLosses",
                new SummationInput.ConstantLosses(300.0, 100.0, 400.0, null),
                "stray",
                new SummationInput.StrayLoss(96, 4618.8),
                "stator",
                input(Winding.class, "resistanceOhm", 0.001, "measuredAtC", 20),
                "rotor",
                input(Winding.class, "resistanceOhm", 0.1, "measuredAtC", 75),
                "points",
                List.of(input(
                        SummationInput.SummationPoint.class,
                        "activePowerMw",
                        80,
                        "reactivePowerMvar",
                        0,
                        "statorCurrentA",
                        4618.8,
                        "fieldCurrentA",
                        1000,
                        "excitationKw",
                        0)));
        Guarantee generator = input(
                Guarantee.class,
                "subject",
                "GENERATOR",
                "voltageKv",
                10,
                "powerFactor",
                0.8,
                "referenceTemperatureC",
                75,
                "points",
                List.of(point(80, 98)));
        // The field current squared goes from 1 + 0.8² to 1.6² + 0.8², so 100 kW in the rotor become 195.12.
        assertThat(judged(campaign(generator), test("g", summation)).measuredPct())
                .isCloseTo(8e6 / (80_000 + 800 + 121.57 + 150 + 195.12), within(0.0001));
    }

    @Test
    void aTestIsLateTheDayAfterSixMonths() {
        Campaign campaign = campaign(
                TURBINE, "troubleFreeSince", LocalDate.parse("2026-01-05"), "testDate", LocalDate.parse("2026-07-05"));
        assertThat(assess(campaign).findings())
                .noneMatch(finding -> finding.clause().equals("6.2"));
        Campaign late = with(campaign, "testDate", LocalDate.parse("2026-07-06"));
        assertThat(clauses(assess(late), Finding.Bearing.DEPARTURE)).containsExactly("6.2");
        assertThat(clauses(
                        assess(with(late, "waivers", waiving(WaivedMatter.LATE_TEST, null))), Finding.Bearing.WAIVED))
                .containsExactly("6.2");
    }

    @Test
    void classesCalibrationsAndTheMeteringChainAreChecked() {
        Function<InstrumentKind, Instrument> sound = kind -> input(
                Instrument.class,
                "name",
                "One",
                "kind",
                kind,
                "accuracyClass",
                "0.2S",
                "uncertaintyPct",
                0.1,
                "certificate",
                "1",
                "calibratedBefore",
                LocalDate.parse("2026-01-01"),
                "calibratedAfter",
                LocalDate.parse("2026-09-01"),
                "drift",
                "WITHIN_LIMITS");
        Function<Instrument, List<String>> departures = third -> clauses(
                Assessment.of(new Dossier(
                        campaign(TURBINE),
                        NAMEPLATE,
                        List.of(
                                sound.apply(InstrumentKind.WATTMETER),
                                sound.apply(InstrumentKind.VOLTAGE_TRANSFORMER),
                                third),
                        List.of())),
                Finding.Bearing.DEPARTURE);
        Instrument transformer = sound.apply(InstrumentKind.CURRENT_TRANSFORMER);
        assertThat(departures.apply(transformer)).isEmpty();
        assertThat(departures.apply(
                        with(transformer, "accuracyClass", "0,2", "uncertaintyPct", 0.15, "calibratedAfter", null)))
                .containsExactly("8.1.7", "9.2", "11 h");
    }
}

package org.hydroeta.engine.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hydroeta.engine.compliance.MeasuredGuarantee.MeasuredPoint;
import org.junit.jupiter.api.Test;

/** Expected values are hand calculations. */
class ComplianceTest {
    private static MeasuredGuarantee guarantee(String subject, double guaranteed, double measured, Object... more) {
        return with(
                input(
                        MeasuredGuarantee.class,
                        "subject",
                        subject,
                        "penaltyPerTenthPoint",
                        1000,
                        "points",
                        Stream.of(1, 1, 1)
                                .map(weight -> new MeasuredPoint(weight, guaranteed, measured, 100.0, null))
                                .toList()),
                more);
    }

    private static Compliance judge(Terms terms, MeasuredGuarantee... guarantees) {
        return Compliance.of(
                input(ComplianceInput.class, "identicalUnits", 2, "terms", terms, "guarantees", List.of(guarantees)));
    }

    private static Compliance judge(MeasuredGuarantee... guarantees) {
        return judge(Terms.USUAL, guarantees);
    }

    @Test
    void theShortfallAfterTheToleranceIsPricedForEachUnit() {
        // 94 − 93 − 0.5 % of 93 = 0.535
        assertThat(judge(guarantee("TURBINE", 94, 93, "uncertaintyPct", 0.5)).penalty())
                .isEqualByComparingTo("10700");
    }

    @Property(seed = "5", tries = 300)
    void binaryRoundingDecidesNoVerdict(@ForAll @IntRange(min = 8000, max = 9890) int hundredths) {
        BigDecimal guaranteed = BigDecimal.valueOf(hundredths, 2);
        double onTolerance =
                guaranteed.subtract(BigDecimal.valueOf(10_000 - hundredths, 3)).doubleValue();
        assertThat(judge(guarantee("GENERATOR", guaranteed.doubleValue(), onTolerance, "tolerance", "SHARE_OF_LOSSES"))
                        .verdict())
                .isEqualTo(Verdict.MET_WITHIN_TOLERANCE);
        var onLimit = judge(
                with(Terms.USUAL, "partOfStep", "WHOLE"),
                guarantee(
                        "TURBINE",
                        guaranteed.doubleValue(),
                        guaranteed.subtract(BigDecimal.ONE).doubleValue()));
        assertThat(onLimit.verdict()).isEqualTo(Verdict.PENALTY);
        assertThat(onLimit.penalty()).isEqualByComparingTo("20000");
    }

    @Test
    void eachReadingOfTheRejectionLimitApplies() {
        var close = guarantee("TURBINE", 94, 93.03);
        assertThat(judge(close).otherReadings())
                .singleElement()
                .asString()
                .contains("rejectable", "per cent of the guarantee");
        assertThat(judge(with(Terms.USUAL, "rejectionBasis", "SHARE_OF_GUARANTEE"), close)
                        .verdict())
                .isEqualTo(Verdict.REJECTABLE);
        var tolerated = guarantee("TURBINE", 94, 92.8, "uncertaintyPct", 0.5);
        assertThat(judge(tolerated).verdict()).isEqualTo(Verdict.PENALTY);
        assertThat(judge(with(Terms.USUAL, "rejectionOrder", "BEFORE_TOLERANCE"), tolerated)
                        .verdict())
                .isEqualTo(Verdict.REJECTABLE);
    }

    @Test
    void overlappingAmountsAddUnlessTheGreaterIsTakenAndACapHolds() {
        MeasuredGuarantee[] all = {
            guarantee("TURBINE", 94, 93.7), guarantee("GENERATOR", 98.5, 98.4), guarantee("UNIT", 92.5, 92)
        };
        assertThat(judge(all).penalty()).isEqualByComparingTo("18000");
        assertThat(judge(all).warnings()).anyMatch(warning -> warning.contains("overlap"));
        assertThat(judge(with(Terms.USUAL, "overlap", "TAKE_THE_GREATER"), all).penalty())
                .isEqualByComparingTo("10000");
        assertThat(judge(with(Terms.USUAL, "cap", 12_345.67), all).penalty()).isEqualByComparingTo("12345.67");
    }

    @Test
    void nothingEarnsCredit() {
        assertThat(judge(guarantee("TURBINE", 94, 93.9), guarantee("GENERATOR", 98, 99))
                        .penalty())
                .isEqualByComparingTo("2000");
    }

    @Test
    void aComputedUncertaintyCountsUpToItsCap() {
        assertThat(judge(guarantee("TURBINE", 94, 93, "uncertaintyCapPct", 0.5, "computedUncertaintyPct", 2))
                        .guarantees()
                        .get(0)
                        .tolerancePoints())
                .isEqualTo(0.465);
        assertThat(judge(guarantee("TURBINE", 94, 93, "uncertaintyCapPct", 0.5)).verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void lossesArePricedByTheKilowatt() {
        // A motor of 100 MW loses 2100 kW, where 2000 are guaranteed.
        assertThat(judge(guarantee("MOTOR", 98, 97.9, "penaltyPerTenthPoint", null, "penaltyPerKw", 7))
                        .penalty())
                .isEqualByComparingTo("1400");
    }

    @Test
    void aShortfallWithNoRateLeavesNoTotal() {
        assertThat(judge(guarantee("TURBINE", 94, 93.9), guarantee("GENERATOR", 98, 97.9, "penaltyPerTenthPoint", null))
                        .penalty())
                .isNull();
    }

    @Test
    void outputCycleAndPowerFactorAreNotRejectableWithoutALimit() {
        var result = Compliance.of(input(
                ComplianceInput.class,
                "output",
                input(OutputGuarantee.class, "guaranteedMw", 100, "measuredMw", 95, "penaltyPerKw", 2),
                "cycle",
                input(
                        CycleGuarantee.class,
                        "guaranteedPct",
                        79,
                        "generatedMwh",
                        75,
                        "consumedMwh",
                        100,
                        "penaltyPerTenthPoint",
                        10),
                "powerFactor",
                input(PowerFactorGuarantee.class, "guaranteed", 0.9, "measured", 0.92, "penaltyPerHundredth", 3)));
        assertThat(result.verdict()).isEqualTo(Verdict.PENALTY);
        assertThat(result.penalty()).isEqualByComparingTo("10406");
    }

    @Test
    void anImpossibleContractIsRefused() {
        assertRefused(
                        "points",
                        () -> guarantee(
                                "TURBINE", 94, 93, "points", List.of(new MeasuredPoint(0, 94, 93.0, null, null))))
                .contains("add to zero");
        assertRefused("guaranteedPct", () -> guarantee("TURBINE", 104, 93));
    }
}

package org.hydroeta.engine.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.capability.Capability;
import org.hydroeta.engine.capability.CapabilityInput;
import org.hydroeta.engine.capability.EfficiencyMap;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Limit;
import org.hydroeta.engine.generator.LimitSettings;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.MakerLimit;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.junit.jupiter.api.Test;

/** Hand calculations on a unit of 100 MVA, with a turbine of 90 % throughout. At 80 MW its generator loses 1320 kW. */
class WholeUnitTest {
    private static final Turbine TURBINE = MadeUp.turbine(100, share -> 90);
    private static final WholeUnit UNIT = WholeUnit.of(MadeUp.generator(100), TURBINE, new Transformer(100, 100, 500));
    private static final Economics MONEY = new Economics(50, "EUR", 10, 2);

    /** An hour at 80 MW, one at 80 MW and 60 Mvar, one condensing at 50 Mvar, and one stopped. */
    private static WaterToWireStudy study(Alteration change, double headM) {
        var day = new Samples(4);
        double[][] loads = {{80, 0}, {80, 60}, {0, 50}, {0, 0}};
        IntStream.range(0, 4)
                .forEach(i -> day.add(i * Stamps.HOUR, Stamps.HOUR, loads[i][0], loads[i][1], 10, Double.NaN, headM));
        var builder = new WaterToWireStudy.Builder(UNIT, change, Interval.ALWAYS);
        builder.add(day);
        return builder.finish(MONEY);
    }

    @Test
    void theChainAtOneLoad() {
        Chain chain = UNIT.at(80, 0, 1, 100);
        assertThat(chain.dischargeM3s()).isCloseTo(81.32 / 0.9 * 1.0202, within(1e-6));
        assertThat(chain.efficiencyPct(Chain.Side.UNIT)).isCloseTo(90 * 80 / 81.32, within(1e-6));
        assertThat(chain.efficiencyPct(Chain.Side.GRID)).isCloseTo(90 * 79.58 / 81.32, within(1e-6));
    }

    @Test
    void thePenstockTakesItsHeadAtTheDischargeThatResults() {
        double discharge = 81.32 / 0.9 * 102.02 / 96;
        Chain chain = WholeUnit.of(
                        MadeUp.generator(100),
                        with(TURBINE, "penstockLossM", 4, "penstockDischargeM3s", discharge),
                        null)
                .at(80, 0, 1, 100);
        assertThat(chain.netHeadM()).isCloseTo(96, within(1e-4));
        assertThat(chain.efficiencyPct(Chain.Side.GRID))
                .isCloseTo(0.96 * chain.efficiencyPct(Chain.Side.UNIT), within(1e-4));
    }

    @Test
    void anotherHeadFollowsTheAffinityLaws() {
        var hill = new Hill(MadeUp.turbine(100, share -> 80 + 10 * share).curve(), 0);
        assertThat(hill.waterMw(50 * 1.331, 121)).isCloseTo(50 * 1.331 / 0.85, within(1e-9));
    }

    @Test
    void aHistoryInEnergyWaterAndMoney() {
        WaterToWireStudy found = study(null, 90);
        assertThat(found.waterM3()).isCloseTo(3600 * (81.32 + 81.5) / 0.9 * 102.02 / 90, within(0.01));
        assertThat(found.deliveredMwh()).isCloseTo(160 - 0.42 - 0.6 - (1.125 + 0.225), within(1e-9));
        // 180 kW in the generator and 180 in the transformer, for one hour in four.
        assertThat(found.reactive().mwhPerYear()).isCloseTo(0.36 * 2190, within(1e-6));
        assertThat(found.reactive().presentValue()).isCloseTo(0.36 * 2190 * 50 * (1 / 1.1 + 1 / 1.21), within(1e-4));
    }

    @Test
    void aBetterRunnerGivesItsShareMoreFromTheSameWater() {
        var gain = study(input(Alteration.class, "runnerGainPoints", 1.8, "cost", 1000), Double.NaN)
                .gain();
        assertThat(gain.worth().mwhPerYear()).isCloseTo(0.02 * (160 - 1.02) * 2190, within(1e-4));
        assertThat(gain.netPresentValue()).isEqualTo(gain.worth().presentValue() - 1000);
    }

    @Test
    void aRewindSavesItsCopperLoss() {
        // A fifth of 320 and of 500 kW while generating, less its way to the grid, and of 125 kW while condensing.
        assertThat(study(input(Alteration.class, "statorCopperPct", -20), Double.NaN)
                        .gain()
                        .worth()
                        .mwhPerYear())
                .isCloseTo(2190 * (0.164 * 158.98 / 162.656 + 0.025), within(1e-3));
    }

    @Test
    void theMakersChartStandsInForTheComputedLimits() {
        Generator generator = with(
                MadeUp.generator(100),
                "limits",
                with(LimitSettings.DEFAULT, "maker", List.of(new MakerLimit(0, -50, 60), new MakerLimit(90, -20, 30))));
        var range = Capability.of(new CapabilityInput(generator, null, false, List.of(45.0)))
                .ranges()
                .get(0);
        assertThat(range.minReactivePowerMvar()).isCloseTo(-35, within(1e-9));
        assertThat(Machine.of(generator).at(new Load(45, 46, null)).limitsExceeded())
                .containsExactly(Limit.MAKER_OVER_EXCITED);
        assertThat(EfficiencyMap.of(generator, null, true).regions()).hasSize(2);
    }

    @Test
    void aCurveThatCannotBeThisUnitsIsRefused() {
        assertRefused("turbine.curve", () -> WholeUnit.of(MadeUp.generator(10), TURBINE, null))
                .contains("10 MVA");
    }
}

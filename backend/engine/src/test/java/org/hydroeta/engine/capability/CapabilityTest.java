package org.hydroeta.engine.capability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Machines.PLAIN;
import static org.hydroeta.engine.Machines.plainMachine;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Offset;
import org.hydroeta.engine.Machines;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Limit;
import org.hydroeta.engine.generator.LimitSettings;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.Rotor;
import org.hydroeta.engine.generator.State;
import org.junit.jupiter.api.Test;

class CapabilityTest {

    private static final Offset<Double> MVAR = within(0.005);

    private static ReactiveRange rangeAt(Generator generator, double activePowerMw) {
        return Capability.of(new CapabilityInput(generator, null, false, List.of(activePowerMw)))
                .ranges()
                .get(0);
    }

    @Test
    void aRoundRotorFollowsItsCirclesAndItsStabilityLine() {
        ReactiveRange range = rangeAt(PLAIN, 60);
        assertThat(range.maxLimit()).isEqualTo(Limit.FIELD);
        assertThat(range.maxReactivePowerMvar()).isCloseTo(100 * (Math.sqrt(3.2 - 0.36) - 1), MVAR);

        // With Xd = 2, the line at 67.5° starts from Q = −0.5 pu.
        range = rangeAt(plainMachine(Rotor.ROUND, 2, 2, null), 60);
        assertThat(range.minLimit()).isEqualTo(Limit.STABILITY);
        assertThat(range.minReactivePowerMvar()).isCloseTo(60 / Math.tan(Math.toRadians(67.5)) - 50, MVAR);

        range = rangeAt(PLAIN, 96);
        assertThat(range.maxLimit()).isEqualTo(Limit.ARMATURE);
        assertThat(range.maxReactivePowerMvar()).isCloseTo(28, MVAR);
    }

    @Test
    void minimumExcitationBindsAtNoLoad() {
        // Rated E = |1 + 2j · (0.8 − 0.6j)| = √7.4, and at no load E = 1 + 2Q.
        ReactiveRange range = rangeAt(plainMachine(Rotor.ROUND, 2, 2, null), 0);
        assertThat(range.minLimit()).isEqualTo(Limit.MINIMUM_EXCITATION);
        assertThat(range.minReactivePowerMvar()).isCloseTo(50 * (0.1 * Math.sqrt(7.4) - 1), MVAR);
    }

    @Test
    void coreEndHeatingLimitsRoundRotorsOnly() {
        // At no load If = 1 + Q and I = −Q. The line runs from (0.25 · √3.2, 0.75) to (√0.8, 1).
        double start = 0.25 * Math.sqrt(3.2);
        double slope = 0.25 / (Math.sqrt(0.8) - start);
        ReactiveRange range = rangeAt(PLAIN, 0);
        assertThat(range.minLimit()).isEqualTo(Limit.CORE_END);
        assertThat(range.minReactivePowerMvar()).isCloseTo(-100 * (0.75 + slope * (1 - start)) / (1 + slope), MVAR);
        assertThat(rangeAt(plainMachine(Rotor.SALIENT, 1, 1, null), 0).minLimit())
                .isEqualTo(Limit.MINIMUM_EXCITATION);
    }

    @Test
    void aPowerOutOfReachNamesWhatRulesItOut() {
        Generator limited =
                plainMachine(Rotor.ROUND, 1, 1, new LimitSettings(0.75, 0.1, 0.25, 0.75, null, 30.0, 85.0, null));
        assertThat(rangeAt(limited, 20).unreachableBy()).isEqualTo(Limit.TURBINE_MINIMUM);
        assertThat(rangeAt(limited, 90).unreachableBy()).isEqualTo(Limit.TURBINE_MAXIMUM);
        assertThat(rangeAt(PLAIN, 101).unreachableBy()).isEqualTo(Limit.ARMATURE);
    }

    @Test
    void theMapHoldsTheEfficiencyOfEachLoadOfItsGrid() {
        EfficiencyMap map = EfficiencyMap.of(PLAIN, null, true);
        int column = map.reactivePowersMvar().indexOf(60.0);
        assertThat(map.efficienciesPct().get(map.activePowersMw().indexOf(80.0)).get(column))
                .isCloseTo(100 * 80_000.0 / 81_540, within(1e-9));
        assertThat(map.regions()).extracting(Region::state).containsExactly(State.GENERATING, State.MOTORING);
        assertThat(map.best().withinCapability()).isTrue();
        assertThat(map.best().efficiencyPct()).isGreaterThan(map.rated().efficiencyPct());
    }

    @Test
    void aVCurveHasItsFootAtUnityPowerFactor() {
        VCurves.VCurve curve = VCurves.of(PLAIN, null).curves().get(5);
        VCurves.VCurvePoint foot =
                Collections.min(curve.points(), Comparator.comparingDouble(VCurves.VCurvePoint::statorCurrentA));
        assertThat(curve.activePowerMw()).isCloseTo(80, MVAR);
        assertThat(foot.statorCurrentA()).isCloseTo(80_000 / (Math.sqrt(3) * 10), within(1e-6));
        assertThat(foot.fieldCurrentPu()).isCloseTo(Math.sqrt(1.64), within(1e-9));
    }

    @Test
    void aRoundRotorPullsOutAtNinetyDegrees() {
        PowerAngle diagram = PowerAngle.of(PLAIN, PLAIN.ratedLoad());
        assertThat(diagram.pullOutAngleDeg()).isCloseTo(90, within(1e-9));
        assertThat(diagram.pullOutPowerMw()).isCloseTo(100 * Math.sqrt(3.2), within(1e-9));
        assertThat(diagram.points().get(30).activePowerMw()).isCloseTo(50 * Math.sqrt(3.2), within(1e-9));
    }

    @Provide
    Arbitrary<Generator> machines() {
        return Machines.any();
    }

    @Property(seed = "7", tries = 60)
    void eachRangeEndsWhereItsLimitBegins(
            @ForAll("machines") Generator generator, @ForAll @DoubleRange(min = 10.4, max = 11.6) double kv) {
        Machine machine = Machine.of(generator);
        double nudge = 1e-4 * generator.ratedPowerMva();
        for (ReactiveRange range :
                Capability.of(new CapabilityInput(generator, kv, true, null)).ranges()) {
            if (range.unreachableBy() == null
                    && range.maxReactivePowerMvar() - range.minReactivePowerMvar() > 1000 * nudge) {
                DoubleFunction<List<Limit>> past = mvar ->
                        machine.at(new Load(range.activePowerMw(), mvar, kv)).limitsExceeded();
                assertThat(past.apply(range.minReactivePowerMvar() + nudge)).isEmpty();
                assertThat(past.apply(range.maxReactivePowerMvar() - nudge)).isEmpty();
                assertThat(past.apply(range.minReactivePowerMvar() - 10 * nudge))
                        .contains(range.minLimit());
                assertThat(past.apply(range.maxReactivePowerMvar() + 10 * nudge))
                        .contains(range.maxLimit());
            }
        }
    }
}

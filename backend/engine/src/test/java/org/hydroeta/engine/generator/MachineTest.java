package org.hydroeta.engine.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Machines.PLAIN;
import static org.hydroeta.engine.Machines.plainMachine;
import static org.hydroeta.engine.Refusals.assertRefused;

import org.assertj.core.data.Offset;
import org.hydroeta.engine.Machines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against hand calculations. */
class MachineTest {

    private static final Offset<Double> EXACT = within(1e-9);

    private final Machine machine = Machine.of(PLAIN);

    @Test
    void eachLossScalesByItsOwnLaw() {
        // V = 1.1 and I = 0.5 in phase with it, so E² = 1.1² + 0.5² = 1.46.
        Losses losses = machine.at(new Load(55, 0, 11.0)).losses();
        assertThat(losses.windageKw()).isEqualTo(300);
        assertThat(losses.bearingKw()).isEqualTo(100);
        assertThat(losses.coreKw()).isCloseTo(400 * 1.21, EXACT);
        assertThat(losses.statorCopperKw()).isCloseTo(250 * 0.25, EXACT);
        assertThat(losses.strayKw()).isCloseTo(150 * 0.25, EXACT);
        assertThat(losses.rotorCopperKw()).isCloseTo(280 * 1.46 / 3.2, EXACT);
        assertThat(losses.brushKw()).isCloseTo(20 * 1.46 / 3.2, EXACT);
        assertThat(losses.excitationKw()).isCloseTo(40 * Math.sqrt(1.46 / 3.2), EXACT);
    }

    @Test
    void efficiencyIsOutputOverInputInEitherDirection() {
        assertThat(machine.at(new Load(80, 60, null)).efficiencyPct()).isCloseTo(100 * 80_000.0 / 81_540, EXACT);
        assertThat(machine.at(new Load(-80, 60, null)).efficiencyPct()).isCloseTo(100 * 78_460.0 / 80_000, EXACT);
        assertThat(machine.at(new Load(0, 60, null)).efficiencyPct()).isZero();
        assertThat(machine.at(new Load(-0.5, 60, null)).efficiencyPct()).isZero();
    }

    @Test
    void salientPolesFollowTheTwoAxisDiagram() {
        // EQ = 1 + j0.75, so δ = atan 0.75, Id = 0.6 and E = 1.25 + 0.45 · 0.6.
        OperatingPoint point =
                Machine.of(plainMachine(Rotor.SALIENT, 1.2, 0.75, null)).at(new Load(100, 0, null));
        assertThat(point.loadAngleDeg()).isCloseTo(36.8699, within(1e-4));
        assertThat(point.fieldCurrentPu()).isCloseTo(1.52, EXACT);
        assertThat(point.fieldCurrentA()).isNull();
    }

    @Test
    void anOverloadLastsKOverCurrentSquaredLessOne() {
        var limits = new LimitSettings(0.75, 0.1, 0.25, 0.75, 150.0, null, null, null);
        OperatingPoint point =
                Machine.of(plainMachine(Rotor.ROUND, 1, 1, limits)).at(new Load(110, 0, null));
        assertThat(point.limitsExceeded()).containsExactly(Limit.ARMATURE);
        assertThat(point.overloadSeconds()).isCloseTo(150 / 0.21, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"0, 80, FIELD", "60, -76, STABILITY", "0, -83, MINIMUM_EXCITATION", "0, -76, CORE_END"})
    void aLoadPastALimitNamesIt(double mw, double mvar, Limit limit) {
        assertThat(machine.at(new Load(mw, mvar, null)).limitsExceeded()).contains(limit);
        assertThat(machine.at(new Load(0.85 * mw, 0.85 * mvar, null)).limitsExceeded())
                .doesNotContain(limit);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, STOPPED",
        "0.007, 0.007, STOPPED",
        "0, 0.01, CONDENSING",
        "-0.05, 0, CONDENSING",
        "0.0099, 0.5, CONDENSING",
        "-0.051, 0, MOTORING",
        "0.01, 0, GENERATING"
    })
    void statesDivideAtTheirThresholds(double active, double reactive, State state) {
        assertThat(State.of(active, reactive)).isEqualTo(state);
    }

    @Test
    void impossibleInputIsRefusedWithItsLikelyCause() {
        assertRefused("xqPu", () -> plainMachine(Rotor.SALIENT, 0.6, 0.9, null)).contains("swapped");
        assertRefused("xdPu", () -> plainMachine(Rotor.SALIENT, 110, 0.7, null)).contains("at most 5 pu");
        assertRefused("coreKw", () -> Machines.losses(null, 1, 1, -1, 1, 1, 1, 1, 1))
                .contains("at least 0");
        assertRefused("windageKw", () -> Machines.losses(null, Double.NaN, 1, 1, 1, 1, 1, 1, 1))
                .contains("finite");
        assertRefused("activePowerMw", () -> machine.at(new Load(80_000, 0, null)))
                .contains("MW");
        assertRefused("voltageKv", () -> machine.at(new Load(80, 0, 5.77))).contains("line to line");
    }
}

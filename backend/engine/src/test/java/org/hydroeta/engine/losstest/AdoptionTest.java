package org.hydroeta.engine.losstest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Machines.FURNAS;
import static org.hydroeta.engine.Machines.PLAIN;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.hydroeta.engine.FurnasRuns;
import org.hydroeta.engine.calorimetry.Calorimetric;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.LossKind;
import org.hydroeta.engine.generator.LossOrigin;
import org.hydroeta.engine.generator.Losses;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.ReferenceLosses;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;

class AdoptionTest {

    private static final Percentage SIX_DIGITS = withinPercentage(1e-3);

    private record Stated(TestedLosses losses, List<Check> checks, List<Budget> budgets) implements LossTest {}

    private static Adoption adopt(Generator generator, Object... losses) {
        return Adoption.of(generator, new Stated(input(TestedLosses.class, losses), List.of(), List.of()), "Report 7");
    }

    @Test
    void theModelGivesTheTestedLossesBackAtTheTestsLoad() {
        var load = new Load(120, 20, 14.5);
        double amperes = 1000 * Math.hypot(120, 20) / (Math.sqrt(3) * 14.5);
        Generator adopted = adopt(
                        FURNAS,
                        "coreKw",
                        500,
                        "statorCopperKw",
                        260,
                        "strayKw",
                        150,
                        "rotorCopperKw",
                        300,
                        "excitationKw",
                        25,
                        "voltageKv",
                        14.5,
                        "statorCurrentA",
                        amperes,
                        "fieldLoad",
                        new TestedLosses.TestLoad(120, 20.0, 14.5, null))
                .generator();

        Losses losses = Machine.of(adopted).at(load).losses();
        assertThat(losses.coreKw()).isCloseTo(500, SIX_DIGITS);
        assertThat(losses.statorCopperKw()).isCloseTo(260, SIX_DIGITS);
        assertThat(losses.strayKw()).isCloseTo(150, SIX_DIGITS);
        assertThat(losses.rotorCopperKw()).isCloseTo(300, SIX_DIGITS);
        assertThat(losses.excitationKw()).isCloseTo(25, SIX_DIGITS);
        assertThat(losses.windageKw()).isEqualTo(713.78);
    }

    @Test
    void eachLossRecordsItsOriginWithTheTestsUncertaintyAndFailedChecks() {
        var test = with(
                FurnasRuns.TEST,
                "uncertainties",
                List.of(input(
                        Uncertainty.class, "field", "runs.circuits[Thrust bearing].flowM3s", "uncertaintyPct", 2)));
        Generator typical = FURNAS.with(with(FURNAS.losses(), "source", "TYPICAL"));
        Generator adopted =
                Adoption.of(typical, Calorimetric.of(test), "Report 7").generator();

        assertThat(adopted.losses().origins())
                .extracting(LossOrigin::loss, LossOrigin::uncertaintyPct)
                .containsExactly(
                        tuple(LossKind.WINDAGE, null),
                        tuple(LossKind.BEARING, 2.0),
                        tuple(LossKind.CORE, null),
                        tuple(LossKind.STRAY, null));
        assertThat(adopted.losses().origins().get(0).note()).isEqualTo("Report 7; checks failed: 3");
        assertThat(Machine.of(adopted).warnings(1))
                .singleElement()
                .asString()
                .endsWith("stator copper, rotor copper, brush, excitation.");
    }

    @Test
    void aTestedLossCannotBeRetypedUnderItsOrigin() {
        ReferenceLosses tested = adopt(PLAIN, "coreKw", 420).generator().losses();
        assertRefused("coreKw", () -> with(tested, "coreKw", 380)).contains("origin is recorded for 420 kW");
    }

    @Test
    void anotherMachinesTestIsRefusedOrQuestioned() {
        assertRefused("", () -> adopt(FURNAS, "coreKw", 53, "voltageKv", 6.3)).contains("rated 15 kV");
        assertThat(adopt(FURNAS, "coreKw", 53).warnings())
                .singleElement()
                .asString()
                .contains("halve: core");
    }
}

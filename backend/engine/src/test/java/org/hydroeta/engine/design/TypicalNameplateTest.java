package org.hydroeta.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypicalNameplateTest {
    /** Bortoni's tables 6.2, 6.4 and 2.4, and Zlatanovici's machine. They are the fit's own data, so this checks no more than the fit. */
    @ParameterizedTest
    @CsvSource({
        "679, 85.7, 8411.9",
        "82.25, 100, 1321.9",
        "100, 257.14, 1114.2",
        "100, 257.14, 1254.1",
        "14.5, 130, 272.5"
    })
    void publishedMachinesAreMetWithinAQuarter(double mva, double rpm, double publishedKw) {
        Generator typical = TypicalNameplate.of(new RatingPlate(mva, 13.8, 0.9, 60, rpm, null))
                .generator();
        assertThat(Machine.of(typical).at(typical.ratedLoad()).losses().totalKw())
                .isCloseTo(publishedKw, withinPercentage(25));
    }

    @Test
    void aStatedEfficiencyIsKeptAndAllElseIsMarkedAsAssumed() {
        var typical = TypicalNameplate.of(new RatingPlate(3, 6.6, 0.9, 50, 600, 96.5));
        assertThat(typical.ratedEfficiencyPct()).isCloseTo(96.5, within(0.01));
        assertThat(Machine.of(typical.generator()).warnings(1))
                .anyMatch(warning -> warning.contains("reactances"))
                .anyMatch(warning -> warning.contains("losses are typical"));
        // The greatest of the losses that do not fall with the load.
        assertThat(typical.toConfirm().get(0).input()).contains("core");
    }
}

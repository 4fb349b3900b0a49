package org.hydroeta.engine.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Machines.FURNAS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against what Bortoni prints for Furnas 6, and against an independent implementation of his model. */
class PublishedFiguresTest {

    private final Machine furnas = Machine.of(FURNAS);

    @Test
    void fullLoadMatchesTable614() {
        OperatingPoint point = furnas.at(new Load(154.608, 50.817, null));
        assertThat(point.efficiencyPct()).isCloseTo(98.41, within(0.005));
        assertThat(point.losses().totalKw()).isCloseTo(2492.75, within(0.05));
        assertThat(point.losses().rotorCopperKw()).isCloseTo(477.81, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        // MW, Mvar, kV, field pu, stator A, angle, efficiency
        "150, 45, 15, 1.6871, 6027.7, 25.643, 98.409",
        "104, -72, 15, 0.9389, 4868.6, 28.126, 98.195",
        "40, 20, 15, 1.3274, 1721.3, 7.927, 95.779",
        "120, 30, 15.75, 1.6078, 4534.2, 20.285, 98.192",
        "120, -30, 14.25, 1.1297, 5011.5, 29.641, 98.404",
        "0, 80, 15, 1.6881, 3079.2, -0.044, 0",
        "-140, 10, 15, 1.4591, 5402.3, -26.884, 98.427"
    })
    void offRatedLoadsMatchAnIndependentModel(
            double mw, double mvar, double kv, double field, double amperes, double angle, double efficiency) {
        OperatingPoint point = furnas.at(new Load(mw, mvar, kv));
        // The two join the open-circuit points with different curves.
        assertThat(point.fieldCurrentPu()).isCloseTo(field, withinPercentage(1));
        assertThat(point.statorCurrentA()).isCloseTo(amperes, within(0.1));
        assertThat(point.loadAngleDeg()).isCloseTo(angle, within(0.002));
        assertThat(point.efficiencyPct()).isCloseTo(efficiency, within(0.01));
        assertThat(point.withinCapability()).isTrue();
    }
}

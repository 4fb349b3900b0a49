package org.hydroeta.engine.tender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Machines.PLAIN;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;

class OperatingPointsTest {

    private static OperatingPoints of(TenderPoint... points) {
        return OperatingPoints.of(new OperatingPointsInput(PLAIN, List.of(points)));
    }

    @Test
    void weightsAreScaledToAddUpToOne() {
        OperatingPoints result = of(new TenderPoint(80, 60, null, 6.0), new TenderPoint(0, 30, null, 2.0));
        assertThat(result.weightedEfficiencyPct()).isCloseTo(75 * 80_000.0 / 81_540, within(1e-9));
        assertThat(result.warnings()).singleElement().asString().contains("no saturation data");
    }

    @Test
    void withoutWeightsThereIsNoAverage() {
        assertThat(of(new TenderPoint(80, 60, null, null)).weightedEfficiencyPct())
                .isNull();
    }

    @Test
    void aWrongPointIsNamed() {
        assertRefused(
                        "points[1].weight",
                        () -> of(new TenderPoint(80, 0, null, 1.0), new TenderPoint(40, 0, null, null)))
                .contains("every point");
        assertRefused("points[0].activePowerMw", () -> of(new TenderPoint(80_000, 0, null, null)))
                .contains("twice the rating");
    }
}

package org.hydroeta.engine.saturation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Machines.FURNAS_OPEN_CIRCUIT;
import static org.hydroeta.engine.Machines.points;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SaturationTest {

    private static SaturationResult of(VoltageBasis basis, List<OpenCircuitPoint> points) {
        return SaturationResult.of(new SaturationInput(15, basis, points, null, null, null));
    }

    @Test
    void furnasMatchesBortoniTables618And619() {
        SaturationResult result = of(VoltageBasis.PHASE, FURNAS_OPEN_CIRCUIT);
        assertThat(result.airGapSlopeVPerA()).isCloseTo(14.61, within(0.005));
        assertThat(result.fieldCurrentOffsetA()).isCloseTo(1.39, within(0.005));
        assertThat(result.airGapFieldCurrentA()).isCloseTo(592.7, within(0.05));
        assertThat(result.polynomial().stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(new double[] {2.0737, -10.959, 24.85, -22.228, 7.4417}, within(0.02));
    }

    @Test
    void theCurveGoesThroughTheReadings() {
        // 700 A gives 8646 V: (700 + 1.39) / 592.7 − 8646 / 8660.25 = 0.1850.
        SaturationCurve curve =
                Saturation.ofPoints(VoltageBasis.PHASE, FURNAS_OPEN_CIRCUIT).curve(15);
        assertThat(curve.extraPu(8646 / 8660.25)).isCloseTo(0.1850, within(2e-4));
        assertThat(curve.extraPu(0.4)).isZero();
        assertThat(curve.warnings(1.29)).isEmpty();
        assertThat(curve.warnings(1.35)).singleElement().asString().contains("straight line");
    }

    @Test
    void readingsThatCannotBeRightAreRefused() {
        assertRefused("points", () -> of(VoltageBasis.LINE, FURNAS_OPEN_CIRCUIT))
                .contains("voltageBasis");
        assertRefused("points[2]", () -> of(VoltageBasis.LINE, points(0, 0, 100, 5000, 200, 4000, 400, 16000)))
                .contains("must rise");
        assertRefused("points", () -> of(VoltageBasis.LINE, points(200, 9000, 300, 13000, 400, 16000)))
                .contains("half of rated");
        assertRefused("s12", () -> Saturation.ofFactors(0.4, 0.1)).contains("swapped");
    }

    @Property(seed = "5")
    void theQuadraticGoesThroughBothFactors(
            @ForAll @DoubleRange(max = 0.3) double s10, @ForAll @DoubleRange(min = 0.1, max = 0.6) double rise) {
        SaturationCurve curve = Saturation.ofFactors(s10, s10 + rise).curve(11);
        assertThat(curve.extraPu(1)).isCloseTo(s10, within(1e-12));
        assertThat(curve.extraPu(1.2)).isCloseTo(1.2 * (s10 + rise), within(1e-12));
    }

    @Property(seed = "6")
    void theGapNeverFallsWhateverTheScatterAndOrder(@ForAll long seed) {
        var random = new Random(seed);
        var points = new ArrayList<>(FURNAS_OPEN_CIRCUIT.stream()
                .map(point -> new OpenCircuitPoint(point.fieldCurrentA() + 30 * random.nextDouble(), point.voltageV()))
                .toList());
        SaturationCurve inOrder =
                Saturation.ofPoints(VoltageBasis.PHASE, points).curve(15);
        Collections.shuffle(points, random);
        SaturationCurve shuffled =
                Saturation.ofPoints(VoltageBasis.PHASE, points).curve(15);

        double[] gaps = IntStream.rangeClosed(0, 160)
                .mapToDouble(i -> inOrder.extraPu(i / 100.0))
                .toArray();
        assertThat(gaps).startsWith(0).isSorted();
        assertThat(shuffled.extraPu(1.1)).isEqualTo(gaps[110]);
    }
}

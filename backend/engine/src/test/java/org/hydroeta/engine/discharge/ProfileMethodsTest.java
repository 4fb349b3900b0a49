package org.hydroeta.engine.discharge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hydroeta.engine.discharge.AcousticInput.SoundPath;
import org.hydroeta.engine.discharge.VelocityAreaInput.Meter;
import org.junit.jupiter.api.Test;

/** Simulated profiles in a pipe of 2 m radius, whose discharge is known in closed form. */
class ProfileMethodsTest {
    private static double powerLaw(double radiusRatio, double exponent) {
        return 3 * Math.pow(1 - radiusRatio, 1 / exponent);
    }

    private static double dischargeOf(double exponent) {
        return 3 * 4 * Math.PI * 2 * exponent * exponent / ((exponent + 1) * (2 * exponent + 1));
    }

    /** Four paths at 45°. A cross flow adds to what one plane sees, and takes from the other. */
    private static Stream<SoundPath> plane(int plane, DoubleUnaryOperator profile, double crossMs) {
        return IntStream.rangeClosed(1, 4).mapToObj(k -> {
            double x = Math.cos(k * Math.PI / 5);
            double half = Math.sqrt(1 - x * x);
            double mean = IntStream.range(0, 4000)
                    .mapToDouble(i -> profile.applyAsDouble(Math.hypot(x, half * (i + 0.5) / 4000)))
                    .average()
                    .orElseThrow();
            double length = 4 * half * Math.sqrt(2);
            double along = (mean + crossMs) / Math.sqrt(2);
            return new SoundPath(x, length, 45, 1e6 * length / (1450 + along), 1e6 * length / (1450 - along), plane);
        });
    }

    private static double acoustic(String integration, Stream<SoundPath> paths) {
        return Acoustic.of(
                        input(AcousticInput.class, "diameterM", 4, "integration", integration, "paths", paths.toList()))
                .dischargeM3s();
    }

    @Test
    void gaussJacobiIsExactForAParabolaAndTwoPlanesCancelACrossFlow() {
        DoubleUnaryOperator parabola = r -> 4 * (1 - r * r);
        assertThat(acoustic("GAUSS_JACOBI", Stream.concat(plane(1, parabola, 0.1), plane(2, parabola, -0.1))))
                .isCloseTo(8 * Math.PI, withinPercentage(1e-4));
    }

    @Property(seed = "4", tries = 20)
    void bothIntegrationsFindATurbulentFlow(@ForAll @DoubleRange(min = 7, max = 12) double exponent) {
        for (String integration : List.of("GAUSS_JACOBI", "OWICS")) {
            assertThat(acoustic(integration, plane(1, r -> powerLaw(r, exponent), 0)))
                    .isCloseTo(dischargeOf(exponent), withinPercentage(0.3));
        }
    }

    @Test
    void aMissingPathIsRefused() {
        assertRefused(
                        "paths[0].positionRatio",
                        () -> acoustic("OWICS", plane(1, r -> 2, 0).limit(3)))
                .contains("missing");
    }

    private static VelocityAreaInput round(double exponent) {
        return input(
                VelocityAreaInput.class,
                "diameterM",
                4,
                "meters",
                Stream.of(0, 90, 180, 270)
                        .flatMap(angle -> Stream.of(0.3, 0.55, 0.72, 0.85, 0.95)
                                .map(r -> input(
                                        Meter.class,
                                        "radiusM",
                                        2 * r,
                                        "angleDeg",
                                        angle,
                                        "velocityMs",
                                        powerLaw(r, exponent) * (1 + 0.1 * r * Math.cos(Math.toRadians(angle))))))
                        .toList());
    }

    @Property(seed = "4", tries = 20)
    void currentMetersFindALopsidedFlow(@ForAll @DoubleRange(min = 5, max = 12) double exponent) {
        assertThat(VelocityArea.of(round(exponent)).dischargeM3s())
                .isCloseTo(dischargeOf(exponent), withinPercentage(0.05));
    }

    @Test
    void pitotTubesGiveTheSame() {
        var tubes = with(
                round(7),
                "pitotCoefficient",
                0.98,
                "waterTemperatureC",
                10,
                "meters",
                round(7).meters().stream()
                        .map(meter -> with(
                                meter,
                                "velocityMs",
                                null,
                                "differentialPressureKpa",
                                999.7 / 2000 * Math.pow(meter.velocityMs() / 0.98, 2)))
                        .toList());
        assertThat(VelocityArea.of(tubes).dischargeM3s()).isCloseTo(dischargeOf(7), withinPercentage(0.05));
    }

    @Test
    void aRectangleWithTheLawOfTheNearestWall() {
        List<Double> places = List.of(0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95);
        DoubleUnaryOperator law = x -> Math.pow(1 - Math.abs(2 * x - 1), 1.0 / 7);
        List<Meter> meters = places.stream()
                .flatMap(x -> places.stream()
                        .map(y -> input(
                                Meter.class,
                                "acrossM",
                                4 * x,
                                "upM",
                                3 * y,
                                "velocityMs",
                                2 * law.applyAsDouble(x) * law.applyAsDouble(y))))
                .toList();
        assertThat(VelocityArea.of(input(
                                VelocityAreaInput.class,
                                "shape",
                                "RECTANGULAR",
                                "widthM",
                                4,
                                "heightM",
                                3,
                                "meters",
                                meters))
                        .dischargeM3s())
                .isCloseTo(2 * 12 * 49.0 / 64, withinPercentage(0.5));
    }

    @Test
    void pathsBesideTheirPlacesGetWeightsOfTheirOwn() {
        var paths = Stream.of(0.78, 0.29, -0.29, -0.78).map(x -> {
            double length = 4 * Math.sqrt(2 * (1 - x * x));
            return new SoundPath(
                    x, length, 45, 1e6 * length / (1450 + Math.sqrt(2)), 1e6 * length / (1450 - Math.sqrt(2)), 1);
        });
        assertThat(acoustic("GAUSS_JACOBI", paths)).isCloseTo(8 * Math.PI, withinPercentage(1e-4));
    }
}

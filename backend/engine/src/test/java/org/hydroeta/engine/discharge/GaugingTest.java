package org.hydroeta.engine.discharge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.outcome;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Check.CheckOutcome;
import org.junit.jupiter.api.Test;

/** Each method on noisy readings of a known discharge. */
class GaugingTest {
    private final Random random = new Random(4);

    /** With a scatter of 0.2 %, so that their mean is good to 0.02 %. */
    private List<Double> readings(double truth) {
        return Stream.generate(() -> truth * (1 + 0.002 * random.nextGaussian()))
                .limit(100)
                .toList();
    }

    @Test
    void dilutionFollowsTheTracersBalance() {
        var test = input(
                DilutionInput.class,
                "injectionM3s",
                1e-4,
                "injectedConcentration",
                2e5,
                "backgroundConcentration",
                0.1,
                "concentrations",
                readings((1e-4 * 2e5 + 12 * 0.1) / 12.0001));
        assertThat(test.gauge().dischargeM3s()).isCloseTo(12, withinPercentage(0.1));
    }

    private TransitInput.Cloud cloud(double centreS, double widthS) {
        List<Double> times = IntStream.range(0, 600).mapToObj(i -> 0.1 * i).toList();
        return new TransitInput.Cloud(
                times,
                times.stream()
                        .map(t -> 2
                                + 100 / widthS * Math.exp(-Math.pow((t - centreS) / widthS, 2))
                                + 0.002 * t
                                + 0.05 * random.nextGaussian())
                        .toList());
    }

    @Test
    void transitTimeFollowsACloudThatSpreadsOnADriftingBackground() {
        var test = input(TransitInput.class, "volumeM3", 300, "upstream", cloud(15, 1.5), "downstream", cloud(40, 3));
        assertThat(test.gauge().dischargeM3s()).isCloseTo(12, withinPercentage(0.1));
        assertRefused(
                        "downstream",
                        () -> with(test, "upstream", test.downstream(), "downstream", test.upstream())
                                .gauge())
                .contains("swapped");
    }

    @Test
    void rehbocksWeirMatchesTheExampleOfTheFluidsLibrary() {
        var weir =
                input(WeirInput.class, "shape", "FULL_WIDTH", "crestHeightM", 0.4, "widthM", 2, "headsM", List.of(0.3));
        assertThat(weir.gauge().dischargeM3s()).isCloseTo(0.6486856, within(1e-7));
        assertThat(with(weir, "headsM", readings(0.3)).gauge().dischargeM3s())
                .isCloseTo(0.6486856, withinPercentage(0.1));
        assertThat(with(weir, "headsM", List.of(0.8)).gauge().warnings())
                .anyMatch(warning -> warning.contains("0.03 to 0.75 m"));
    }

    @Test
    void aNotchTakesTheUsersCoefficient() {
        var notch = input(
                WeirInput.class,
                "shape",
                "V_NOTCH",
                "crestHeightM",
                1,
                "notchAngleDeg",
                90,
                "coefficient",
                0.578,
                "headsM",
                List.of(0.25));
        // 0.578 × 8/15 × 4.42869 / 32
        assertThat(notch.gauge().dischargeM3s()).isCloseTo(0.042663, within(1e-6));
        assertRefused("coefficient", () -> with(notch, "coefficient", null));
    }

    @Test
    void aVenturiFollowsBernoulli() {
        double kpa = 998.2 / 2000 * (Math.pow(2 / (Math.PI * 0.09), 2) - Math.pow(2 / (Math.PI * 0.25), 2));
        var tube = input(
                ThrottleInput.class,
                "pipeDiameterM",
                1,
                "throatDiameterM",
                0.6,
                "coefficient",
                0.985,
                "waterTemperatureC",
                20,
                "differentialPressuresKpa",
                readings(kpa));
        assertThat(tube.gauge().dischargeM3s()).isCloseTo(0.985 * 2, withinPercentage(0.05));
    }

    @Test
    void aBasinGivesItsVolumeOverItsTime() {
        var basin = input(
                VolumetricInput.class,
                "areaM2",
                1200,
                "correctionM3s",
                0.1,
                "fills",
                readings(0.95).stream()
                        .map(level -> new VolumetricInput.Fill(600, null, level))
                        .toList());
        assertThat(basin.gauge().dischargeM3s()).isCloseTo(2, withinPercentage(0.1));
    }

    private WinterKennedy winterKennedy(double exponent) {
        return WinterKennedy.of(input(
                WinterKennedyInput.class,
                "differentialPressuresKpa",
                List.of(16.0),
                "calibration",
                IntStream.rangeClosed(5, 40)
                        .mapToObj(kpa -> new WinterKennedyInput.CalibrationPoint(
                                kpa, 9 * Math.pow(kpa, exponent) * (1 + 0.002 * random.nextGaussian())))
                        .toList()));
    }

    @Test
    void winterKennedyFindsItsLawAndKnowsItsRange() {
        assertThat(winterKennedy(0.5).dischargesM3s().get(0)).isCloseTo(36, withinPercentage(0.15));
        assertThat(outcome(winterKennedy(0.54).checks(), "exponent")).isEqualTo(CheckOutcome.FAILED);
        var index = WinterKennedy.of(input(WinterKennedyInput.class, "differentialPressuresKpa", List.of(16.0)));
        assertThat(index.relative()).isTrue();
        assertThat(index.dischargesM3s()).isNull();
    }
}

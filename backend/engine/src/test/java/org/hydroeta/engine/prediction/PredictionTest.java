package org.hydroeta.engine.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hydroeta.engine.prediction.CalibrationInput.TestedTurbine;
import org.junit.jupiter.api.Test;

class PredictionTest {
    private static final TurbineCurveInput OLD = input(
            TurbineCurveInput.class,
            "type",
            "PROPELLER",
            "model",
            "GORDON",
            "year",
            1930,
            "speedRpm",
            138.5,
            "ratedDischargeM3s",
            140,
            "ratedHeadM",
            17.1,
            "throatDiameterM",
            4.9,
            "dischargesM3s",
            List.of(14.0, 84.0, 154.0));

    private static TurbineCurve canmet(String type, double headM, double dischargeM3s, Object... more) {
        return TurbineCurve.of(with(
                input(TurbineCurveInput.class, "type", type, "ratedHeadM", headM, "ratedDischargeM3s", dischargeM3s),
                more));
    }

    /** The expected figures are an independent implementation's. */
    @Test
    void bothPropellerModelsAndBothRulesForANewRunner() {
        assertThat(TurbineCurve.of(OLD).points())
                .extracting(point -> Math.round(1000 * point.efficiencyPct()))
                .containsExactly(0L, 44_799L, 86_858L);
        assertThat(TurbineCurve.of(with(OLD, "model", "BRANDT_DOERING")).peakEfficiencyPct())
                .isCloseTo(85.8061, within(1e-4));
        assertThat(TurbineCurve.of(with(OLD, "rerunneredYear", 1990)).peakEfficiencyPct())
                .isCloseTo(93.5055, within(1e-4));
        assertThat(TurbineCurve.of(with(OLD, "model", "BRANDT_DOERING", "rerunneredYear", 1990))
                        .peakEfficiencyPct())
                .isCloseTo(90.9869, within(1e-4));
        assertThat(TurbineCurve.of(with(OLD, "rerunneredYear", 2020, "ratedHeadM", 30))
                        .warnings())
                .anyMatch(warning -> warning.contains("1998"))
                .anyMatch(warning -> warning.contains("17.1 to 27.6 m"));
    }

    @Test
    void canmetMatchesHandCalculations() {
        // At 1 m³/s the throat is 0.46 m and the size term 0.07843; at 100 m a Francis has nq = 60.
        assertThat(canmet("FRANCIS", 100, 1).peakEfficiencyPct()).isCloseTo(91.713, within(0.001));
        assertThat(canmet("KAPLAN", 25, 1).peakEfficiencyPct()).isCloseTo(90.426, within(0.001));
        // One jet at 1 m³/s has a runner of 49.4/31 m.
        assertThat(canmet("TURGO", 300, 1, "jets", 1).peakEfficiencyPct()).isCloseTo(85.025, within(0.001));
        assertThat(canmet("CROSS_FLOW", 20, 1).points().get(4).efficiencyPct()).isCloseTo(71.492, within(0.001));
        assertThat(canmet("PROPELLER", 25, 1, "dischargesM3s", List.of(1.1))
                        .points()
                        .get(0)
                        .efficiencyPct())
                .isNull();
        assertRefused("ratedHeadM", () -> canmet("FRANCIS", 8.7, 1)).contains("8.8 m");
    }

    @Property(seed = "6", tries = 100)
    void noCurveLeavesZeroToItsPeak(
            @ForAll TurbineCurveInput.TurbineType type,
            @ForAll @DoubleRange(min = 15, max = 400) double headM,
            @ForAll @DoubleRange(min = 0.5, max = 300) double dischargeM3s) {
        TurbineCurve curve = canmet(type.name(), headM, dischargeM3s, "jets", 3);
        assertThat(curve.own())
                .allMatch(point ->
                        point.efficiencyPct() >= 0 && point.efficiencyPct() <= curve.peakEfficiencyPct() + 1e-9);
    }

    /** With B = 210, x = 1.9, C = 172 and z = 0.65. */
    private static List<TestedTurbine> fleet(double scatter) {
        var random = new Random(6);
        return IntStream.range(0, 20)
                .mapToObj(i -> {
                    int year = 1926 + 7 * i % 20 * 3;
                    double specificSpeed = 120 + 5 * i;
                    double losses =
                            Math.pow((1998 - year) / 210.0, 1.9) + Math.pow(Math.abs(specificSpeed - 172) / 533, 1.3);
                    return new TestedTurbine(
                            null,
                            year,
                            null,
                            100,
                            Math.pow(specificSpeed * Math.pow(20, 0.75) / 100, 2),
                            20,
                            6,
                            100 * (0.904 - losses + (0.096 + losses) * (1 - 0.798 * Math.pow(6, -0.2)))
                                    + scatter * random.nextGaussian());
                })
                .toList();
    }

    private static Calibration calibrate(List<TestedTurbine> turbines) {
        return Calibration.of(input(CalibrationInput.class, "turbines", turbines));
    }

    @Test
    void calibrationRecoversTheConstantsOfASimulatedFleet() {
        assertThat(Propeller.array(calibrate(fleet(0)).constants()))
                .containsExactly(new double[] {210, 1.9, 172, 0.65}, within(0.01));
        Calibration noisy = calibrate(fleet(0.2));
        assertThat(noisy.constants().bestSpecificSpeed()).isCloseTo(172, within(5.0));
        assertThat(noisy.errorLeftOutPoints()).isBetween(noisy.errorAfterPoints(), 0.35);
    }

    @Test
    void aFitThatTheDataCannotSupportIsRefused() {
        assertRefused("turbines", () -> calibrate(fleet(0).subList(0, 6))).contains("8 unlike");
        assertRefused(
                        "turbines",
                        () -> calibrate(fleet(0).stream()
                                .map(turbine -> with(turbine, "year", 1950))
                                .toList()))
                .contains("ages");
    }
}

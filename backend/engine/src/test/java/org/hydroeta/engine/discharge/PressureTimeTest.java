package org.hydroeta.engine.discharge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Inputs.budget;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.outcome;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hydroeta.engine.evidence.Check.CheckOutcome;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;

class PressureTimeTest {
    private static final double DENSITY = 999.70;
    private static final double LEAKAGE = 0.2;

    /** A closure from 10 s on, then a dying oscillation, in 60 m of a 5 m² pipe. The pressure follows from Q(t). */
    private static PressureTimeInput closure(
            double discharge, double closingS, double periodS, double noiseKpa, Random random) {
        DoubleUnaryOperator flow = t -> {
            double after = t - 10 - closingS;
            return t < 10
                    ? discharge
                    : after < 0
                            ? LEAKAGE + (discharge - LEAKAGE) * (1 + Math.cos(Math.PI * (t - 10) / closingS)) / 2
                            : LEAKAGE
                                    - 0.02
                                            * discharge
                                            * (1 - Math.exp(-3 * after))
                                            * Math.exp(-after / 40)
                                            * Math.sin(2 * Math.PI * after / periodS);
        };
        List<Double> times = IntStream.range(0, 2500).mapToObj(i -> i * 0.02).toList();
        List<Double> kpa = times.stream()
                .map(t -> {
                    double q = flow.applyAsDouble(t);
                    double slope = (flow.applyAsDouble(t + 1e-4) - flow.applyAsDouble(t - 1e-4)) / 2e-4;
                    return (-DENSITY * 12 * slope - 4 * q * Math.abs(q)) / 1000 + noiseKpa * random.nextGaussian();
                })
                .toList();
        return input(
                PressureTimeInput.class,
                "segments",
                List.of(new PressureTimeInput.Segment(60, 5)),
                "waterTemperatureC",
                10,
                "leakageM3s",
                LEAKAGE,
                "timeS",
                times,
                "differentialPressureKpa",
                kpa);
    }

    private static PressureTimeInput usual() {
        return closure(30, 8, 3, 0.05, new Random(1));
    }

    @Property(seed = "4", tries = 40)
    void findsTheClosureAndTheTruth(
            @ForAll @DoubleRange(min = 10, max = 40) double discharge,
            @ForAll @DoubleRange(min = 5, max = 15) double closingS,
            @ForAll @DoubleRange(min = 1, max = 5) double periodS) {
        var result = PressureTime.of(closure(discharge, closingS, periodS, 0.01, new Random(2)));
        assertThat(result.dischargeM3s()).isCloseTo(discharge, withinPercentage(0.1));
        assertThat(result.closureStartS()).isBetween(5.0, 10.1);
    }

    @Test
    void statedTimesReplaceTheFoundOnes() {
        var result = PressureTime.of(with(usual(), "closureStartS", 9, "closureEndS", 19));
        assertThat(result.closureStartS()).isCloseTo(9, within(0.021));
        assertThat(result.dischargeM3s()).isCloseTo(30, withinPercentage(0.1));
    }

    @Test
    void aTransducerOffZeroFailsItsCheck() {
        var shifted = with(
                usual(),
                "differentialPressureKpa",
                usual().differentialPressureKpa().stream().map(kpa -> kpa + 0.3).toList());
        assertThat(outcome(PressureTime.of(shifted).checks(), "zero after")).isEqualTo(CheckOutcome.FAILED);
        assertThat(PressureTime.of(with(shifted, "zeroKpa", 0.3)).dischargeM3s())
                .isCloseTo(30, withinPercentage(0.1));
    }

    @Test
    void aTraceWithNoClosureOrSwappedTapsIsRefused() {
        var random = new Random(3);
        assertRefused(
                        "differentialPressureKpa",
                        () -> PressureTime.of(with(
                                usual(),
                                "differentialPressureKpa",
                                usual().timeS().stream()
                                        .map(t -> -3.6 + 0.05 * random.nextGaussian())
                                        .toList())))
                .contains("no closure");
        assertRefused(
                        "differentialPressureKpa",
                        () -> PressureTime.of(with(
                                usual(),
                                "differentialPressureKpa",
                                usual().differentialPressureKpa().stream()
                                        .map(kpa -> -kpa)
                                        .toList())))
                .contains("swapped");
    }

    /** Of 400 runs, a true 95 % band holds 367 to 393 at three standard deviations. */
    @Test
    void theStatedBandHoldsTheTruthAboutAsOftenAsItSays() {
        var random = new Random(42);
        long held = IntStream.range(0, 400)
                .filter(unused -> {
                    PressureTimeInput truth = closure(30, 8, 3, 0.05, random);
                    double gain = 1 + 0.008 / 1.96 * random.nextGaussian();
                    var measured = with(
                            truth,
                            "differentialPressureKpa",
                            truth.differentialPressureKpa().stream()
                                    .map(kpa -> gain * kpa)
                                    .toList(),
                            "segments",
                            List.of(new PressureTimeInput.Segment(60, 5 * (1 + 0.005 / 1.96 * random.nextGaussian()))),
                            "leakageM3s",
                            LEAKAGE + 0.05 / 1.96 * random.nextGaussian(),
                            "uncertainties",
                            List.of(
                                    input(Uncertainty.class, "field", "differentialPressureKpa", "uncertaintyPct", 0.8),
                                    input(Uncertainty.class, "field", "segments.areaM2", "uncertaintyPct", 0.5),
                                    input(Uncertainty.class, "field", "leakageM3s", "plusMinus", 0.05)));
                    Budget stated = budget(PressureTime.of(measured).budgets(), "dischargeM3s");
                    return Math.abs(stated.value() - 30) <= stated.plusMinus();
                })
                .count();
        assertThat(held).isBetween(367L, 393L);
    }

    private static CheckOutcome soundness(IntToDoubleFunction kpa) {
        return outcome(
                PressureTime.of(with(
                                usual(),
                                "differentialPressureKpa",
                                IntStream.range(0, 2500)
                                        .mapToDouble(kpa)
                                        .boxed()
                                        .toList()))
                        .checks(),
                "sound record");
    }

    @Test
    void aClippedTraceOrAWildReadingFailsItsCheck() {
        List<Double> kpa = usual().differentialPressureKpa();
        assertThat(soundness(kpa::get)).isEqualTo(CheckOutcome.PASSED);
        assertThat(soundness(i -> Math.min(60, kpa.get(i)))).isEqualTo(CheckOutcome.FAILED);
        assertThat(soundness(i -> i == 700 ? -200 : kpa.get(i))).isEqualTo(CheckOutcome.FAILED);
    }

    @Test
    void theSlowLastPartOfAClosureCounts() {
        // From 18 to 28 s another 1.5 m³/s is stopped, by a steady 1.8 kPa.
        List<Double> kpa = usual().differentialPressureKpa();
        var cushioned = with(
                usual(),
                "differentialPressureKpa",
                IntStream.range(0, 2500)
                        .mapToObj(i -> kpa.get(i) + (i >= 900 && i < 1400 ? DENSITY * 12 * 0.15 / 1000 : 0))
                        .toList());
        assertThat(PressureTime.of(cushioned).dischargeM3s()).isCloseTo(31.5, withinPercentage(0.2));
    }
}

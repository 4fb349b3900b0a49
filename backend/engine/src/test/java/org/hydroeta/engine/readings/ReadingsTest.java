package org.hydroeta.engine.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Inputs.input;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadingsTest {
    private static Readings of(Object... fields) {
        return Readings.of(input(ReadingsInput.class, fields));
    }

    @Test
    void randomAndTotalUncertaintyMatchAHandCalculation() {
        // s = √2.5, and t = 2.7764 for four degrees of freedom.
        var result = of("values", List.of(98.0, 99.0, 100.0, 101.0, 102.0), "systematicUncertaintiesPct", List.of(1.5));
        assertThat(result.randomUncertaintyPct()).isCloseTo(1.9632, within(1e-4));
        assertThat(result.totalUncertaintyPct()).isCloseTo(2.4707, within(1e-4));
    }

    @Test
    void aRejectedReadingStaysInTheResult() {
        var result = of("values", List.of(10.0, 10.1, 9.9, 13.0, 10.05, 9.95));
        assertThat(result.outlierIndexes()).containsExactly(3);
        assertThat(result.mean()).isCloseTo(10, within(1e-12));
        assertThat(result.readings().get(3)).matches(reading -> reading.rejected() && reading.value() == 13);
    }

    @Test
    void oneCleanSampleInTwentyLosesAReading() {
        var random = new Random(4);
        long rejecting = IntStream.range(0, 2000)
                .filter(unused -> !of(
                                "values",
                                Stream.generate(() -> 50 + random.nextGaussian())
                                        .limit(10)
                                        .toList())
                        .outlierIndexes()
                        .isEmpty())
                .count();
        assertThat(rejecting).isBetween(70L, 130L);
    }

    @Test
    void theBandOfACurveHoldsTheTruthAboutAsOftenAsItSays() {
        var random = new Random(4);
        List<Double> loads = IntStream.range(0, 12).mapToObj(i -> 40.0 + 5 * i).toList();
        long held = IntStream.range(0, 1000)
                .filter(unused -> {
                    var atPeak = of(
                                    "loads",
                                    loads,
                                    "significancePct",
                                    0,
                                    "values",
                                    loads.stream()
                                            .map(load ->
                                                    93 - Math.pow((load - 80) / 20, 2) + 0.1 * random.nextGaussian())
                                            .toList())
                            .readings()
                            .get(8);
                    return Math.abs(atPeak.fitted() - 93) <= atPeak.plusMinus();
                })
                .count();
        assertThat(held).isBetween(930L, 970L);
    }

    @Test
    void steadyWindowsLeaveOutRestAndRamps() {
        var random = new Random(4);
        double[] seconds = IntStream.range(0, 2000).asDoubleStream().toArray();
        // At rest to 200 s, at 50 from 400 to 1000 s, and at 80 from 1200 s.
        double[] power = Arrays.stream(seconds)
                .map(t -> Math.min(50, Math.max(0, (t - 200) / 4))
                        + Math.min(30, Math.max(0, (t - 1000) * 0.15))
                        + 0.2 * random.nextGaussian())
                .toArray();
        var log = new Log(seconds, List.of(power));
        List<Log.Span> spans = log.steady(List.of(0), 0.5, 120);
        assertThat(spans).containsExactly(new Log.Span(400, 1000), new Log.Span(1200, 2000));
        assertThat(log.window(spans.get(1)).channels().get(0).mean()).isCloseTo(80, within(0.03));
    }
}

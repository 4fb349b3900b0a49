package org.hydroeta.engine.retardation;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.numerics.LinearFit;

/** The part of a trace that is a free coast-down through rated speed, with speeds in per unit. */
final class Stretch {

    private static final double HIGHEST_PU = 1.15;
    private static final double LOWEST_PU = 0.8;

    /** The fit starts this far below the highest speed, clear of the driven run and of the release. */
    private static final double BELOW_PEAK_PU = 0.005;

    /** More than any tachometer's noise. */
    private static final double MOST_RISE_PU = 0.02;

    private static final String RISING =
            "A coast-down only falls. Is this the run-up, or was the machine still driven?";

    final double[] seconds;
    final double[] speeds;
    final double peak;
    final double trough;

    Stretch(Trace trace, double ratedRpm) {
        int[] rows = IntStream.range(0, trace.timeS().size())
                .filter(i -> (trace.fromS() == null || trace.timeS().get(i) >= trace.fromS())
                        && (trace.toS() == null || trace.timeS().get(i) <= trace.toS()))
                .toArray();
        Fields.require(
                rows.length >= Trace.LEAST_READINGS,
                "fromS",
                "Fewer than " + Trace.LEAST_READINGS + " readings lie between fromS and toS. Widen that.");
        double[] all = Arrays.stream(rows)
                .mapToDouble(i -> trace.speedRpm().get(i) / ratedRpm)
                .toArray();
        peak = Arrays.stream(all).max().orElseThrow();
        double top = Math.min(HIGHEST_PU, peak - BELOW_PEAK_PU);
        int first = all.length - 1;
        while (all[first] < top) {
            first--;
        }
        trough = Arrays.stream(all, first, all.length).min().orElseThrow();
        Fields.require(
                all[all.length - 1] < peak - MOST_RISE_PU, "speedRpm", "The speed rises, or does not fall. " + RISING);
        Fields.require(
                peak > 1 + 2 * BELOW_PEAK_PU && trough < 1 - 2 * BELOW_PEAK_PU,
                "speedRpm",
                "The trace runs from " + plain(peak * ratedRpm) + " to " + plain(trough * ratedRpm)
                        + " rpm, and does not span the rated " + plain(ratedRpm)
                        + " rpm, where its slope is needed (Zlatanovici 2.2). Check the rated speed, or repeat the run from 110 to 80 % of it.");
        int end = first + 1;
        for (double lowest = all[first]; end < all.length && lowest >= LOWEST_PU; end++) {
            if (all[end] > lowest + MOST_RISE_PU) {
                throw new InvalidInputException(
                        "speedRpm[" + rows[end] + "]",
                        "The speed rises here. " + RISING + " If the reading before is a dropout, remove it.");
            }
            lowest = Math.min(lowest, all[end]);
        }
        // Both ends are the readings just outside the band, and one of those may be a dropout.
        seconds = Arrays.stream(rows, first + 1, Math.max(first + 1, end - 1))
                .mapToDouble(trace.timeS()::get)
                .toArray();
        speeds = Arrays.copyOfRange(all, first + 1, first + 1 + seconds.length);
        Fields.require(
                speeds.length >= Trace.LEAST_READINGS && speeds[0] > 1 && speeds[speeds.length - 1] < 1,
                "speedRpm",
                "Too few readings lie in one unbroken fall through rated speed. Log more often, and remove spikes and dropouts, or set fromS and toS around the coast-down.");
    }

    /** The running integral over time of something that depends on the speed. */
    double[] integral(DoubleUnaryOperator ofSpeed) {
        double[] sums = new double[speeds.length];
        double before = ofSpeed.applyAsDouble(speeds[0]);
        for (int i = 1; i < sums.length; i++) {
            double now = ofSpeed.applyAsDouble(speeds[i]);
            sums[i] = sums[i - 1] + (before + now) / 2 * (seconds[i] - seconds[i - 1]);
            before = now;
        }
        return sums;
    }

    /** Fits the speed as a starting speed less the integral of each braking term. Coefficient 0 is that starting speed. */
    LinearFit fit(List<DoubleUnaryOperator> terms) {
        double[] ones = new double[speeds.length];
        Arrays.fill(ones, 1);
        return LinearFit.of(
                speeds,
                Stream.concat(
                                Stream.of(ones),
                                terms.stream().map(term -> integral(speed -> -term.applyAsDouble(speed))))
                        .toArray(double[][]::new));
    }
}

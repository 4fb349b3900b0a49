package org.hydroeta.engine.retardation;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;

/** Finds the part of a log that is a free coast-down through rated speed. Speeds are in per unit. */
final class FreeFall {

    private static final double HIGHEST_PU = 1.15;
    private static final double LOWEST_PU = 0.8;

    /** The fit starts at least this far below the highest speed, and moves down by as much until it is clear of the release. */
    private static final double STEP_PU = 0.005;

    /** More than any tachometer's noise. */
    private static final double MOST_JUMP_PU = 0.03;

    private static final String RISING =
            "A coast-down only falls. Is this the run-up, or was the machine still driven?";

    private final int[] rows;
    private final double[] seconds;
    private final double[] speeds;

    /** A running median, so that no single reading decides where the fit starts or ends. */
    private final double[] steady;

    private FreeFall(Trace trace, double ratedRpm) {
        rows = IntStream.range(0, trace.timeS().size())
                .filter(i -> (trace.fromS() == null || trace.timeS().get(i) >= trace.fromS())
                        && (trace.toS() == null || trace.timeS().get(i) <= trace.toS()))
                .toArray();
        Fields.require(
                rows.length >= Trace.LEAST_READINGS,
                "fromS",
                "Fewer than " + Trace.LEAST_READINGS + " readings lie between fromS and toS. Widen that.");
        seconds = Arrays.stream(rows).mapToDouble(trace.timeS()::get).toArray();
        speeds = Arrays.stream(rows)
                .mapToDouble(i -> trace.speedRpm().get(i) / ratedRpm)
                .toArray();
        steady = IntStream.range(0, rows.length).mapToDouble(this::median).toArray();
    }

    static Stretch in(Trace trace, double ratedRpm) {
        return new FreeFall(trace, ratedRpm).find(ratedRpm);
    }

    private double median(int i) {
        int reach = Math.min(2, Math.min(i, speeds.length - 1 - i));
        double[] around = Arrays.copyOfRange(speeds, i - reach, i + reach + 1);
        Arrays.sort(around);
        return around[reach];
    }

    private Stretch find(double ratedRpm) {
        double peak = Arrays.stream(steady).max().orElseThrow();
        Fields.require(
                steady[steady.length - 1] < peak - MOST_JUMP_PU,
                "speedRpm",
                "The speed rises, or does not fall. " + RISING);
        double noise = noise();
        double top = Math.min(HIGHEST_PU, peak - Math.max(STEP_PU, 5 * noise));
        int first = firstBelow(top);
        double trough = Arrays.stream(steady, first, steady.length).min().orElseThrow();
        Fields.require(
                top > 1 + STEP_PU && trough < 1 - 2 * STEP_PU,
                "speedRpm",
                "The trace runs from " + plain(peak * ratedRpm) + " to " + plain(trough * ratedRpm)
                        + " rpm, and does not span the rated " + plain(ratedRpm)
                        + " rpm, where its slope is needed (Zlatanovici 2.2). Check the rated speed, or repeat the run from 110 to 80 % of it.");
        int end = endOfFall(first);
        Fields.require(
                end - first >= Trace.LEAST_READINGS && steady[first] > 1 && steady[end - 1] < 1,
                "speedRpm",
                "Too few readings lie in one unbroken fall through rated speed. Log more often, or set fromS and toS around the coast-down.");

        // A driven run that drifts reaches below its own peak. Its end shows as a fit that a later start makes far
        // better.
        var candidates = new ArrayList<>(List.of(stretch(first, end, noise)));
        for (double lower = top - STEP_PU;
                candidates.get(candidates.size() - 1).smooth.scatter() > 1.1 * noise
                        && lower > 1.04
                        && end - firstBelow(lower) >= Trace.LEAST_READINGS;
                lower -= STEP_PU) {
            candidates.add(stretch(firstBelow(lower), end, noise));
        }
        double best = candidates.stream()
                .mapToDouble(candidate -> candidate.smooth.scatter())
                .min()
                .orElseThrow();
        return candidates.stream()
                .filter(candidate ->
                        candidate.smooth.scatter() <= Math.max(best < 1.5 * noise ? 1.1 * best : 3 * best, 1e-5))
                .findFirst()
                .orElseThrow();
    }

    private Stretch stretch(int first, int end, double noise) {
        return new Stretch(Arrays.copyOfRange(seconds, first, end), Arrays.copyOfRange(speeds, first, end), noise);
    }

    /** The reading after the last one at or above a speed. */
    private int firstBelow(double speed) {
        int i = steady.length - 1;
        while (i > 0 && steady[i - 1] < speed) {
            i--;
        }
        return i;
    }

    private int endOfFall(int first) {
        int end = first;
        for (double lowest = steady[first]; end < steady.length && steady[end] >= LOWEST_PU; end++) {
            if (Math.abs(speeds[end] - steady[end]) > MOST_JUMP_PU) {
                throw new InvalidInputException(
                        "speedRpm[" + rows[end] + "]",
                        "This reading is far from its neighbours: a spike or a dropout. Remove its row.");
            }
            if (steady[end] > lowest + MOST_JUMP_PU) {
                throw new InvalidInputException("speedRpm[" + rows[end] + "]", "The speed rises here. " + RISING);
            }
            lowest = Math.min(lowest, steady[end]);
        }
        return end;
    }

    /** From how far each reading below rated speed lies off the line between its neighbours, or from the tachometer's steps. */
    private double noise() {
        int[] coasting = IntStream.range(1, speeds.length - 1)
                .filter(i -> steady[i] >= LOWEST_PU
                        && steady[i] < 1
                        && IntStream.rangeClosed(i - 1, i + 1)
                                .allMatch(j -> Math.abs(speeds[j] - steady[j]) <= MOST_JUMP_PU))
                .toArray();
        double squares = Arrays.stream(coasting)
                .mapToDouble(i -> {
                    double along = (seconds[i] - seconds[i - 1]) / (seconds[i + 1] - seconds[i - 1]);
                    return Math.pow(speeds[i] - speeds[i - 1] - along * (speeds[i + 1] - speeds[i - 1]), 2) / 1.5;
                })
                .average()
                .orElse(0);
        double[] changes = Arrays.stream(coasting)
                .mapToDouble(i -> Math.abs(speeds[i] - speeds[i - 1]))
                .filter(change -> change > 0)
                .sorted()
                .toArray();
        boolean stepped = changes.length > 0 && changes.length < 0.9 * coasting.length;
        return Math.max(Math.sqrt(squares), stepped ? changes[changes.length / 2] / Math.sqrt(12) : 0);
    }
}

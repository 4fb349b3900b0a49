package org.hydroeta.engine.losstest;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;

/** The number and spread of a no-load test's voltages (CEA 8.1.8.2.2). */
public final class VoltageSteps {

    private static final Clause SOURCE = Clause.cea("8.1.8.2.2");

    /** What the clause's "approximately" is taken to allow, in per cent of rated voltage. */
    private static final double NEAR_PCT = 3;

    private VoltageSteps() {}

    public static void check(List<Double> voltagesPu, Worksheet sheet) {
        long[] steps = voltagesPu.stream()
                .mapToLong(voltage -> Math.round(100 * voltage))
                .distinct()
                .sorted()
                .toArray();
        boolean atRated = Arrays.stream(steps).anyMatch(step -> Math.abs(step - 100) <= NEAR_PCT);
        sheet.check(
                "number of voltages",
                SOURCE,
                steps.length >= 8 && atRated,
                "Voltages tested: " + steps.length + (atRated ? ", including" : ", without") + " rated voltage.",
                "Test at eight or more, including rated voltage.");
        boolean spread = covers(steps, 80, 110) && covers(steps, 30, 70);
        sheet.check(
                "spread of voltages",
                SOURCE,
                spread,
                "The voltages are "
                        + Arrays.stream(steps).mapToObj(Long::toString).collect(joining(", ")) + " % of rated.",
                "Take four or more evenly from 110 to 80 %, and four or more from 70 to 30 %.");
    }

    /** Four steps, and no stretch of half the band without one. */
    private static boolean covers(long[] steps, int low, int high) {
        long[] inside = Arrays.stream(steps)
                .filter(step -> step >= low - NEAR_PCT && step <= high + NEAR_PCT)
                .toArray();
        long[] fenced = LongStream.concat(LongStream.of(low, high), Arrays.stream(inside))
                .sorted()
                .toArray();
        return inside.length >= 4
                && IntStream.range(1, fenced.length).allMatch(i -> 2 * (fenced[i] - fenced[i - 1]) <= high - low);
    }
}

package org.hydroeta.engine.discharge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.PolynomialFit;
import org.hydroeta.engine.numerics.Statistics;

/**
 * Where things happen in a pressure-time trace, as places in its lists.
 *
 * @param start of the closure; the flow is steady before it
 * @param averageFrom the start of whole after-oscillations, or of all that follows the closure if there are none
 * @param swingShare the oscillation of the integral after the closure, over its size
 */
record Closure(int start, int end, int averageFrom, int averageTo, int oscillations, double swingShare) {

    private static final int LEAST_READINGS = 10;
    private static final String PRESSURE = "differentialPressureKpa";

    static Closure in(PressureTimeInput input) {
        double[] seconds = Statistics.array(input.timeS());
        double[] kpa = input.differentialPressureKpa().stream()
                .mapToDouble(reading -> reading - input.zeroKpa())
                .toArray();
        int start = input.closureStartS() != null ? placeOf(seconds, input.closureStartS()) : startOf(kpa);
        Fields.require(
                start >= LEAST_READINGS && start < kpa.length - 2 * LEAST_READINGS,
                "closureStartS",
                "The trace needs steady flow before the closure starts, for the friction. Start the record earlier, or correct this time.");
        requireClosure(kpa, start);

        double[] integral = new double[kpa.length];
        for (int i = start + 1; i < kpa.length; i++) {
            integral[i] = integral[i - 1] + (kpa[i] + kpa[i - 1]) / 2 * (seconds[i] - seconds[i - 1]);
        }
        int end = input.closureEndS() != null ? placeOf(seconds, input.closureEndS()) : endOf(kpa, integral, start);
        Fields.require(
                end > start && end < kpa.length - LEAST_READINGS,
                input.closureEndS() != null ? "closureEndS" : PRESSURE,
                "The trace ends before the closure has. Record on for several oscillations, or correct the closure's times.");
        Fields.require(
                integral[end] > 0.7 * Arrays.stream(integral).max().orElseThrow(),
                "closureEndS",
                "At this time the water is still far from stopped. Correct it, or leave it out.");
        return withOscillations(seconds, integral, start, end);
    }

    private static int placeOf(double[] seconds, double time) {
        int found = Arrays.binarySearch(seconds, time);
        return found >= 0 ? found : -found - 1;
    }

    private static void requireClosure(double[] kpa, int steadyReadings) {
        double[] steady = Arrays.copyOf(kpa, steadyReadings);
        double level = Arrays.stream(steady).average().orElseThrow();
        DoubleSummaryStatistics all = Arrays.stream(kpa).summaryStatistics();
        // The running sum, since a hammer swings as far down as up but only a closure leaves an impulse.
        double sum = 0;
        double highest = 0;
        double lowest = 0;
        for (double reading : kpa) {
            sum += reading - level;
            highest = Math.max(highest, sum);
            lowest = Math.min(lowest, sum);
        }
        boolean event = all.getMax() - all.getMin() > 12 * Statistics.deviation(steady) && all.getMax() > all.getMin();
        Fields.require(
                event,
                PRESSURE,
                "The trace shows no closure: the pressure never rises above its noise. Is this the right record, and does it start in steady flow?");
        Fields.require(
                highest > -lowest,
                PRESSURE,
                "The trace shows no closure: the pressure falls, where a closure raises it. Give downstream less upstream; the taps may be swapped.");
    }

    /** Back from the rise to where the pressure was last at its steady level, and a little more, which does no harm. */
    private static int startOf(double[] kpa) {
        int known = Math.max(LEAST_READINGS, kpa.length / 50);
        requireClosure(kpa, known);
        double level = Arrays.stream(kpa, 0, known).average().orElseThrow();
        double risen = level + 0.2 * (Arrays.stream(kpa).max().orElseThrow() - level);
        int rise = IntStream.range(0, kpa.length)
                .filter(i -> kpa[i] >= risen)
                .findFirst()
                .orElseThrow();
        int start = rise;
        while (start > 0 && kpa[start] > level + 1e-3 * (risen - level)) {
            start--;
        }
        return Math.max(Math.min(known, start), start - Math.max(rise - start, start / 10));
    }

    /** Where the impulse is complete: the first fall to zero pressure once the integral has nearly reached its last level. */
    private static int endOf(double[] kpa, double[] integral, int start) {
        double last = Arrays.stream(integral, integral.length - (integral.length - start) / 5, integral.length)
                .average()
                .orElseThrow();
        double nearly = 0.9 * Math.min(last, Arrays.stream(integral).max().orElseThrow());
        return IntStream.range(start + 1, kpa.length)
                .filter(i -> integral[i] >= nearly && kpa[i] <= 0)
                .findFirst()
                .orElse(kpa.length);
    }

    /** Whole oscillations lie between the integral's upward crossings of its own trend. */
    private static Closure withOscillations(double[] seconds, double[] integral, int start, int end) {
        var trend = new PolynomialFit(
                Arrays.copyOfRange(seconds, end, seconds.length),
                Arrays.copyOfRange(integral, end, integral.length),
                1);
        double swing = trend.scatter();
        var crossings = new ArrayList<Integer>();
        boolean below = false;
        for (int i = end; i < integral.length; i++) {
            double off = integral[i] - trend.at(seconds[i]);
            if (below && off >= 0) {
                crossings.add(i);
            }
            below = off < -0.3 * swing || (below && off < 0);
        }
        double share = swing / Math.abs(integral[end]);
        return crossings.size() < 2
                ? new Closure(start, end, end, seconds.length - 1, 0, share)
                : new Closure(
                        start, end, crossings.get(0), crossings.get(crossings.size() - 1), crossings.size() - 1, share);
    }
}

package org.hydroeta.engine.discharge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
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
 * @param driftShare what the integral's slope after the closure is worth, over its size
 */
record Closure(
        int start, int end, int averageFrom, int averageTo, int oscillations, double swingShare, double driftShare) {

    private static final int LEAST_READINGS = 10;
    private static final String PRESSURE = "differentialPressureKpa";

    /** Events are looked for in means over this time, which hold no mains hum. */
    private static final double SMOOTHING_S = 0.2;

    static Closure in(PressureTimeInput input) {
        double[] seconds = Statistics.array(input.timeS());
        double[] kpa = input.differentialPressureKpa().stream()
                .mapToDouble(reading -> reading - input.zeroKpa())
                .toArray();
        double[] smooth = smoothed(seconds, kpa);
        int start = input.closureStartS() != null ? placeOf(seconds, input.closureStartS()) : startOf(smooth);
        Fields.require(
                start >= LEAST_READINGS && start < kpa.length - 2 * LEAST_READINGS,
                "closureStartS",
                "The trace needs steady flow before the closure starts, for the friction. Start the record earlier, or correct this time.");
        requireClosure(smooth, start);
        double[] integral = new double[kpa.length];
        for (int i = start + 1; i < kpa.length; i++) {
            integral[i] = integral[i - 1] + (kpa[i] + kpa[i - 1]) / 2 * (seconds[i] - seconds[i - 1]);
        }
        int peak = IntStream.range(start, kpa.length)
                .reduce((a, b) -> smooth[a] >= smooth[b] ? a : b)
                .orElseThrow();
        double last = Arrays.stream(integral, kpa.length - (kpa.length - start) / 5, kpa.length)
                .average()
                .orElseThrow();
        // Roughly the whole impulse, with friction's part.
        double size = Math.abs(
                last - Arrays.stream(kpa, 0, start).average().orElseThrow() * (seconds[peak] - seconds[start]) * 0.7);
        int end = input.closureEndS() != null
                ? placeOf(seconds, input.closureEndS())
                : IntStream.range(peak, kpa.length)
                        .filter(i -> integral[i] >= last - 0.1 * size && smooth[i] <= 0)
                        .findFirst()
                        .orElse(kpa.length);
        Fields.require(
                end > start && end < kpa.length - LEAST_READINGS,
                input.closureEndS() != null ? "closureEndS" : PRESSURE,
                "The trace ends before the closure has. Record on for several oscillations, or correct the closure's times.");
        Fields.require(
                integral[end] > last - 0.3 * size,
                "closureEndS",
                "At this time the water is still far from stopped. Correct it, or leave it out.");
        Closure first = withOscillations(seconds, integral, start, end, size);
        return input.closureEndS() != null || first.driftShare < 0.003
                ? first
                : afterCushion(seconds, integral, first, size);
    }

    /** Gates close their last part slowly. That leaves a slope in the integral which ends, where a wrong zero's does not. */
    private static Closure afterCushion(double[] seconds, double[] integral, Closure first, double size) {
        List<Closure> later = IntStream.rangeClosed(1, 16)
                .map(i -> first.end + (integral.length - first.end) * i / 20)
                .filter(end -> end < integral.length - LEAST_READINGS)
                .mapToObj(end -> withOscillations(seconds, integral, first.start, end, size))
                .filter(closure -> closure.isAveraged() && closure.driftShare < first.driftShare / 5)
                .toList();
        return later.stream()
                .filter(closure -> closure.driftShare < 0.001)
                .findFirst()
                .or(() -> later.stream().min(Comparator.comparingDouble(Closure::driftShare)))
                .orElse(first);
    }

    boolean isAveraged() {
        return oscillations >= 2 || swingShare < 1e-3;
    }

    private static double[] smoothed(double[] seconds, double[] kpa) {
        int half = (int)
                Math.min(kpa.length / 100.0, SMOOTHING_S / 2 * kpa.length / (seconds[kpa.length - 1] - seconds[0]));
        double[] sums = new double[kpa.length + 1];
        for (int i = 0; i < kpa.length; i++) {
            sums[i + 1] = sums[i] + kpa[i];
        }
        return IntStream.range(0, kpa.length)
                .map(i -> Math.max(0, Math.min(i - half, kpa.length - 2 * half - 1)))
                .mapToDouble(from -> (sums[from + 2 * half + 1] - sums[from]) / (2 * half + 1))
                .toArray();
    }

    private static int placeOf(double[] seconds, double time) {
        int found = Arrays.binarySearch(seconds, time);
        return found >= 0 ? found : -found - 1;
    }

    private static void requireClosure(double[] kpa, int steadyReadings) {
        double[] steady = Arrays.copyOf(kpa, steadyReadings);
        double level = Arrays.stream(steady).average().orElseThrow();
        DoubleSummaryStatistics all = Arrays.stream(kpa).summaryStatistics();
        double range = all.getMax() - all.getMin();
        // The running sum, since a hammer swings as far down as up but only a closure leaves an impulse.
        double sum = 0;
        double highest = 0;
        double lowest = 0;
        for (double reading : kpa) {
            sum += reading - level;
            highest = Math.max(highest, sum);
            lowest = Math.min(lowest, sum);
        }
        Fields.require(
                range > 20 * Statistics.deviation(steady) && range > 0.5 * Math.abs(level) && range > 1e-6,
                PRESSURE,
                "The trace shows no closure: the pressure never rises above its noise. Is this the right record, and does it start in steady flow?");
        Fields.require(
                highest > -lowest,
                PRESSURE,
                "The trace shows no closure: the pressure falls, where a closure raises it. Give downstream less upstream; the taps may be swapped.");
    }

    /** Back from the rise to where the pressure was last at its steady level, and a little more, which does no harm. */
    private static int startOf(double[] kpa) {
        DoubleSummaryStatistics all = Arrays.stream(kpa).summaryStatistics();
        int event = IntStream.range(0, kpa.length)
                .filter(i -> Math.abs(kpa[i] - kpa[0]) >= 0.2 * (all.getMax() - all.getMin()))
                .findFirst()
                .orElseThrow();
        int known = Math.max(LEAST_READINGS, Math.min(event / 4, kpa.length / 50));
        requireClosure(kpa, known);
        double level = Arrays.stream(kpa, 0, known).average().orElseThrow();
        double risen = level + 0.2 * (all.getMax() - level);
        int rise = IntStream.range(0, kpa.length)
                .filter(i -> kpa[i] >= risen)
                .findFirst()
                .orElseThrow();
        int start = rise;
        while (start > 0 && kpa[start] > level + 1e-3 * (risen - level)) {
            start--;
        }
        return Math.max(Math.min(start, Math.max(known, start / 2)), start - Math.max(rise - start, start / 10));
    }

    /** Whole oscillations lie between the integral's upward crossings of its own trend. */
    private static Closure withOscillations(double[] seconds, double[] integral, int start, int end, double size) {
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
        int from = crossings.size() < 2 ? end : crossings.get(0);
        int to = crossings.size() < 2 ? seconds.length - 1 : crossings.get(crossings.size() - 1);
        double drift = Math.abs(trend.at((seconds[from] + seconds[to]) / 2) - trend.at(seconds[start]));
        return new Closure(start, end, from, to, Math.max(0, crossings.size() - 1), swing / size, drift / size);
    }
}

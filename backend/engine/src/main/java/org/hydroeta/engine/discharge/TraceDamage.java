package org.hydroeta.engine.discharge;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for what spoils a pressure-time trace's integral: a gap, a transducer at its limit, or a wild reading. */
final class TraceDamage {
    private TraceDamage() {}

    /** {@code impulse} is in Pa·s. Gives the first fault's description. */
    static Optional<String> in(double[] seconds, double[] pa, Closure closure, double impulse) {
        double lasting = seconds[closure.end()] - seconds[closure.start()];
        double usualStep = IntStream.range(1, pa.length)
                .mapToDouble(i -> seconds[i] - seconds[i - 1])
                .sorted()
                .skip(pa.length / 2)
                .findFirst()
                .orElseThrow();
        double highest = Arrays.stream(pa).max().orElseThrow();
        int level = 0;
        for (int i = 1; i < pa.length - 1; i++) {
            double step = seconds[i] - seconds[i - 1];
            level = pa[i] == highest && pa[i - 1] == highest ? level : i;

            String fault = i > closure.start() && step > Math.max(5 * usualStep, lasting / 100)
                    ? "Readings are missing"
                    : seconds[i] - seconds[level] > 0.08 * lasting
                            ? "The pressure stays level at its highest value, as with a transducer at its limit,"
                            : (standingOut(pa, i, 1) > 0.3 * highest
                                                    && standingOut(pa, i, 1) * usualStep > 0.001 * impulse)
                                            || standingOut(pa, i, 5) > 2 * highest
                                    ? "A reading stands far from its neighbours"
                                    : null;
            if (fault != null) {
                return Optional.of(fault + " at " + plain(seconds[i] - seconds[0], 2) + " s into the trace.");
            }
        }
        return Optional.empty();
    }

    /** From the readings this far to either side, beyond what their own difference explains. */
    private static double standingOut(double[] pa, int i, int reach) {
        double before = pa[Math.max(0, i - reach)];
        double after = pa[Math.min(pa.length - 1, i + reach)];
        return Math.abs(pa[i] - (before + after) / 2) - 2 * Math.abs(after - before);
    }
}

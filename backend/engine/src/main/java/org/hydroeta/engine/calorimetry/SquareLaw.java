package org.hydroeta.engine.calorimetry;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * A loss that goes with the square of a voltage or a current, fitted to one run or a series.
 *
 * @param at the voltage or current at which {@code lossKw} holds; absent if neither a rating nor a reading was given
 */
public record SquareLaw(@Nullable Double at, double lossKw, List<SquareLawRun> runs) {

    /** A run's reading, and what remains of its heat once the other losses are taken off. */
    public record SquareLawRun(String name, @Nullable Double reading, double remainderKw) {}

    /** A series that misses its law by more than this share of the loss is worth a second look. */
    static final double MOST_MISFIT = 0.05;

    /** Least squares through zero, so that a single run is simply scaled. */
    static SquareLaw of(List<SquareLawRun> runs, @Nullable Double rated, Worksheet sheet) {
        Double at = rated != null
                ? rated
                : runs.stream()
                        .flatMap(run -> Stream.ofNullable(run.reading))
                        .max(Double::compare)
                        .orElse(null);
        ToDoubleFunction<SquareLawRun> square =
                run -> run.reading == null || at == null ? 1 : Math.pow(run.reading / at, 2);
        double lossKw = runs.stream()
                        .mapToDouble(run -> run.remainderKw * square.applyAsDouble(run))
                        .sum()
                / runs.stream()
                        .mapToDouble(run -> Math.pow(square.applyAsDouble(run), 2))
                        .sum();
        for (SquareLawRun run : runs) {
            double misfit = run.remainderKw - lossKw * square.applyAsDouble(run);
            if (Math.abs(misfit) > MOST_MISFIT * Math.abs(lossKw)) {
                sheet.warn(run.name + " lies " + plain(Math.abs(misfit), 1)
                        + " kW off the square law through its series. Check its readings.");
            }
        }
        return new SquareLaw(at, lossKw, runs);
    }

    /** The loss at another reading; unscaled if either is not known. */
    double kwAt(@Nullable Double reading) {
        return reading == null || at == null ? lossKw : lossKw * Math.pow(reading / at, 2);
    }
}

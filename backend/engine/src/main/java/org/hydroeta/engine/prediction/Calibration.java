package org.hydroeta.engine.prediction;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.LeastSquares;
import org.hydroeta.engine.prediction.CalibrationInput.FittedConstants;

/**
 * The result of the {@code turbine-calibration} method: B, x, C and z fitted to measured peaks, as Brandt and Doering
 * do, by least squares. Errors are root mean squares.
 */
public record Calibration(
        @Field(label = "Error before", unit = "points") double errorBeforePoints,
        @Field(label = "Error after", unit = "points") double errorAfterPoints,

        @Field(label = "Error with each turbine left out", unit = "points")
        double errorLeftOutPoints,

        @Field(label = "Constants") PropellerConstants constants,
        List<CalibratedTurbine> turbines,
        List<String> warnings) {

    /** {@code leftOutPct} is its prediction from a fit to the others. */
    public record CalibratedTurbine(
            String name, double measuredPct, double beforePct, double afterPct, double leftOutPct) {}

    private record Tested(Propeller turbine, double peak) {}

    private static final double[] LEAST = {50, 0.3, 50, 0.2};
    private static final double[] MOST = {5000, 6, 350, 3};

    public static Calibration of(CalibrationInput input) {
        List<Tested> fleet = input.turbines().stream()
                .map(each -> new Tested(
                        new Propeller(
                                input.model(),
                                each.year(),
                                each.rerunneredYear(),
                                each.speedRpm(),
                                each.ratedDischargeM3s(),
                                each.ratedHeadM(),
                                each.throatDiameterM()),
                        each.peakEfficiencyPct() / 100))
                .toList();
        int[] free = switch (input.fit()) {
            case AGE_AND_SPEED -> new int[] {0, 1, 2, 3};
            case AGE_ONLY -> new int[] {0, 1};
            case SPEED_ONLY -> new int[] {2, 3};
        };
        long unlike = fleet.stream().map(Tested::turbine).distinct().count();
        Fields.require(
                unlike >= 2L * free.length,
                "turbines",
                free.length + " constants need " + 2 * free.length + " unlike turbines, and there are " + unlike
                        + ". Add some, or fit fewer constants.");
        requireSpread(input.fit() == FittedConstants.SPEED_ONLY, fleet, Propeller::age, "ages of design, before 1998,");
        requireSpread(input.fit() == FittedConstants.AGE_ONLY, fleet, Propeller::specificSpeed, "specific speeds");
        double[] before = Propeller.array(PropellerConstants.of(input.model()));
        double[] after = best(fleet, free, before);
        Fields.require(
                Arrays.stream(free).allMatch(i -> after[i] > LEAST[i] && after[i] < MOST[i]),
                "fit",
                "A constant runs to the end of its range, so these turbines do not determine it. Fit fewer constants.");
        List<CalibratedTurbine> turbines = Fields.each(
                "turbines",
                fleet,
                (each, i) -> new CalibratedTurbine(
                        requireNonNullElse(input.turbines().get(i).name(), "Turbine " + (i + 1)),
                        input.turbines().get(i).peakEfficiencyPct(),
                        100 * each.turbine.peak(before),
                        100 * each.turbine.peak(after),
                        100
                                * each.turbine.peak(best(
                                        IntStream.range(0, fleet.size())
                                                .filter(j -> j != i)
                                                .mapToObj(fleet::get)
                                                .toList(),
                                        free,
                                        before))));
        double errorBefore = error(turbines, CalibratedTurbine::beforePct);
        double errorLeftOut = error(turbines, CalibratedTurbine::leftOutPct);
        Fields.require(
                errorLeftOut < errorBefore,
                "turbines",
                "With each turbine left out, the fit misses by " + plain(errorLeftOut, 2)
                        + " points, and the published constants by " + plain(errorBefore, 2)
                        + ". Keep those, or fit fewer constants.");
        return new Calibration(
                errorBefore,
                error(turbines, CalibratedTurbine::afterPct),
                errorLeftOut,
                new PropellerConstants(after[0], after[1], after[2], after[3]),
                turbines,
                List.of(
                        "Only the peak is calibrated, and only for turbines like these. Expect the error with each turbine left out."));
    }

    private static void requireSpread(
            boolean unused, List<Tested> fleet, ToDoubleFunction<Propeller> figure, String what) {
        double[] values = fleet.stream()
                .map(Tested::turbine)
                .mapToDouble(figure)
                .map(Math::rint)
                .distinct()
                .sorted()
                .toArray();
        Fields.require(
                unused || (values.length >= 3 && values[values.length - 1] - values[0] >= 20),
                "turbines",
                "The " + what
                        + " need three values, 20 or more apart, to show their effect. Add other turbines, or do not fit those constants.");
    }

    private static double error(List<CalibratedTurbine> turbines, ToDoubleFunction<CalibratedTurbine> predicted) {
        return Math.sqrt(turbines.stream()
                .mapToDouble(each -> Math.pow(predicted.applyAsDouble(each) - each.measuredPct, 2))
                .average()
                .orElseThrow());
    }

    /** The specific speed's term has a cusp at C, so the search starts on several sides of it. */
    private static double[] best(List<Tested> fleet, int[] free, double[] published) {
        return DoubleStream.of(0, -30, -15, 15, 30)
                .limit(free[free.length - 1] == 3 ? 5 : 1)
                .mapToObj(shift -> fitted(
                        fleet, free, new double[] {published[0], published[1], published[2] + shift, published[3]}))
                .min(Comparator.comparingDouble(constants -> fleet.stream()
                        .mapToDouble(each -> Math.pow(each.turbine.peak(constants) - each.peak, 2))
                        .sum()))
                .orElseThrow();
    }

    private static double[] fitted(List<Tested> fleet, int[] free, double[] start) {
        Function<double[], double[]> constants = logs -> {
            double[] all = start.clone();
            IntStream.range(0, free.length)
                    .forEach(j -> all[free[j]] = Math.max(LEAST[free[j]], Math.min(MOST[free[j]], Math.exp(logs[j]))));
            return all;
        };
        Function<double[], double[]> peaks = logs -> constants
                .andThen(all -> fleet.stream()
                        .mapToDouble(each -> each.turbine.peak(all))
                        .toArray())
                .apply(logs);
        return constants.apply(LeastSquares.fit(
                peaks,
                fleet.stream().mapToDouble(Tested::peak).toArray(),
                Arrays.stream(free).mapToDouble(i -> Math.log(start[i])).toArray()));
    }
}

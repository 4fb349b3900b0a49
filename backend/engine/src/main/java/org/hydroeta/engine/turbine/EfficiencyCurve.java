package org.hydroeta.engine.turbine;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.numerics.MonotoneCubic;
import org.hydroeta.engine.numerics.PolynomialFit;
import org.hydroeta.engine.numerics.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The curve through a test's points: a least-squares cubic from six loads up, and else a monotone cubic through them.
 *
 * @param jets of a Pelton turbine, which has a curve for each number
 * @param randomUncertaintyPoints of the curve as a whole, t·s/√n (CEA 11 d); absent without a least-squares fit
 */
public record EfficiencyCurve(
        String name,
        @Nullable Integer jets,
        boolean leastSquares,
        @Field(label = "Peak", unit = "%") double peakPct,
        double peakAt,
        @Nullable Double randomUncertaintyPoints,
        List<CurveValue> values) {

    /**
     * The curve at one load.
     *
     * @param plusMinus its 95 % band from the points' scatter, in points
     */
    public record CurveValue(
            double at, double efficiencyPct, @Nullable Double plusMinus) {}

    record Measured(@Nullable Integer jets, double at, double efficiencyPct) {}

    private static final int LEAST_FOR_CUBIC = 6;
    private static final int STEPS = 200;

    /** Loads closer than this share of the highest are one load, measured again. */
    private static final double SAME_LOAD = 0.01;

    static List<EfficiencyCurve> through(List<Measured> points) {
        return points.stream()
                .collect(Collectors.groupingBy(
                        point -> requireNonNullElse(point.jets, 0), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofJets -> of(ofJets).stream())
                .toList();
    }

    private static Optional<EfficiencyCurve> of(List<Measured> points) {
        List<Measured> loads = merged(points);
        if (loads.size() < 2) {
            return Optional.empty();
        }
        boolean cubic = points.size() >= LEAST_FOR_CUBIC && loads.size() >= 5;
        List<Measured> used = cubic ? points : loads;
        double[] x = used.stream().mapToDouble(Measured::at).toArray();
        double[] y = used.stream().mapToDouble(Measured::efficiencyPct).toArray();
        PolynomialFit fit = cubic ? new PolynomialFit(x, y, 3) : null;
        DoubleUnaryOperator curve = fit != null ? fit::at : new MonotoneCubic(x, y)::at;
        double t = cubic ? Statistics.student(0.05, x.length - 4) : 0;
        DoubleSummaryStatistics span = Arrays.stream(x).summaryStatistics();
        double[] places = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> span.getMin() + (span.getMax() - span.getMin()) * i / STEPS)
                .toArray();
        double peakAt = DoubleStream.concat(Arrays.stream(places), Arrays.stream(x))
                .reduce((a, b) -> curve.applyAsDouble(a) >= curve.applyAsDouble(b) ? a : b)
                .orElseThrow();
        List<CurveValue> values = IntStream.iterate(0, i -> i <= STEPS, i -> i + 5)
                .mapToObj(i -> new CurveValue(
                        places[i],
                        curve.applyAsDouble(places[i]),
                        fit == null ? null : t * fit.standardErrorAt(places[i])))
                .toList();
        Integer jets = points.get(0).jets;
        return Optional.of(new EfficiencyCurve(
                jets == null ? "Curve" : "Curve for " + jets + (jets == 1 ? " jet" : " jets"),
                jets,
                cubic,
                curve.applyAsDouble(peakAt),
                peakAt,
                fit == null ? null : t * fit.scatter() / Math.sqrt(x.length),
                values));
    }

    private static List<Measured> merged(List<Measured> points) {
        List<Measured> sorted =
                points.stream().sorted(Comparator.comparingDouble(Measured::at)).toList();
        double near = SAME_LOAD * sorted.get(sorted.size() - 1).at;
        var loads = new ArrayList<Measured>();
        for (int first = 0; first < sorted.size(); ) {
            double start = sorted.get(first).at;
            List<Measured> same = sorted.stream()
                    .skip(first)
                    .takeWhile(point -> point.at - start <= near)
                    .toList();
            loads.add(new Measured(
                    null,
                    Statistics.mean(same.stream().map(Measured::at).toList()),
                    Statistics.mean(same.stream().map(Measured::efficiencyPct).toList())));
            first += same.size();
        }
        return loads;
    }
}

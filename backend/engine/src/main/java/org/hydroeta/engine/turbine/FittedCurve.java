package org.hydroeta.engine.turbine;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.MonotoneCubic;
import org.hydroeta.engine.numerics.PolynomialFit;
import org.hydroeta.engine.numerics.Statistics;
import org.jspecify.annotations.Nullable;

/** Efficiency over load, through some points. A single load gives a level line. */
public final class FittedCurve {
    private static final int STEPS = 200;

    /** Loads closer than this share of the highest are one load measured again, unless all are nearly as close. */
    private static final double SAME_LOAD = 0.01;

    private final List<Measured> points;
    private final List<Measured> loads;
    private final DoubleSummaryStatistics span;
    private final int degree;
    private final @Nullable PolynomialFit fit;
    private final DoubleUnaryOperator curve;

    /** A point at its place on the curve's axis. */
    public record Measured(@Nullable Integer jets, double at, double efficiencyPct) {}

    private FittedCurve(List<Measured> points, CurveFit kind) {
        this.points = points;
        span = points.stream().mapToDouble(Measured::at).summaryStatistics();
        loads = merged();
        degree = switch (kind) {
            case BY_NUMBER_OF_POINTS -> points.size() >= 6 && loads.size() >= 5 ? 3 : 0;
            case CUBIC -> 3;
            case QUADRATIC -> 2;
            case THROUGH_THE_POINTS -> 0;
        };
        Fields.require(
                degree == 0 || loads.size() >= degree + 2,
                "",
                "The agreed fit needs " + (degree + 2) + " different loads, and the test has " + loads.size() + ".");
        fit = degree == 0 ? null : new PolynomialFit(places(points), efficiencies(points), degree);
        curve = fit != null
                ? fit::at
                : loads.size() == 1
                        ? unused -> loads.get(0).efficiencyPct
                        : new MonotoneCubic(places(loads), efficiencies(loads))::at;
    }

    /** One curve for each number of jets. */
    public static List<FittedCurve> through(List<Measured> points, CurveFit kind) {
        return points.stream()
                .collect(Collectors.groupingBy(
                        point -> requireNonNullElse(point.jets, 0), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ofJets -> new FittedCurve(ofJets, kind))
                .toList();
    }

    private static double[] places(List<Measured> some) {
        return some.stream().mapToDouble(Measured::at).toArray();
    }

    private static double[] efficiencies(List<Measured> some) {
        return some.stream().mapToDouble(Measured::efficiencyPct).toArray();
    }

    private List<Measured> merged() {
        List<Measured> sorted =
                points.stream().sorted(Comparator.comparingDouble(Measured::at)).toList();
        double width = span.getMax() - span.getMin();
        double near = width <= SAME_LOAD * span.getMax() ? width : Math.min(SAME_LOAD * span.getMax(), 0.04 * width);
        var merged = new ArrayList<Measured>();
        for (int first = 0; first < sorted.size(); ) {
            double start = sorted.get(first).at;
            List<Measured> same = sorted.stream()
                    .skip(first)
                    .takeWhile(point -> point.at - start <= near)
                    .toList();
            merged.add(new Measured(
                    null,
                    Statistics.mean(same.stream().map(Measured::at).toList()),
                    Statistics.mean(same.stream().map(Measured::efficiencyPct).toList())));
            first += same.size();
        }
        return merged;
    }

    public @Nullable Integer jets() {
        return points.get(0).jets;
    }

    public double at(double place) {
        return curve.applyAsDouble(place);
    }

    public double lowest() {
        return span.getMin();
    }

    public double highest() {
        return span.getMax();
    }

    private double placeOf(int step) {
        return step == STEPS ? highest() : lowest() + (highest() - lowest()) * step / STEPS;
    }

    /** Within the measured range. */
    public double peakAt() {
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS).mapToDouble(this::placeOf), Arrays.stream(places(loads)))
                .reduce((a, b) -> at(a) >= at(b) ? a : b)
                .orElseThrow();
    }

    /** The greatest distance of a point from a least-squares curve, if that is more than the points' scatter about a freer one explains. */
    public OptionalDouble excessiveMiss() {
        if (fit == null) {
            return OptionalDouble.empty();
        }
        double miss = points.stream()
                .mapToDouble(point -> Math.abs(point.efficiencyPct - at(point.at)))
                .max()
                .orElseThrow();
        int freer = Math.min(Math.min(degree + 2, loads.size() - 1), points.size() - 2);
        double scatter = Statistics.student(0.05, points.size() - freer - 1)
                * new PolynomialFit(places(points), efficiencies(points), freer).scatter();
        return miss > Math.min(0.5, Math.max(0.05, scatter)) ? OptionalDouble.of(miss) : OptionalDouble.empty();
    }

    /** Absent for a single load. */
    public Optional<EfficiencyCurve> drawn() {
        if (loads.size() < 2) {
            return Optional.empty();
        }
        PolynomialFit squares = fit;
        double t = squares == null ? 0 : Statistics.student(0.05, points.size() - degree - 1);
        Integer jets = jets();
        return Optional.of(new EfficiencyCurve(
                jets == null ? "Curve" : "Curve for " + jets + (jets == 1 ? " jet" : " jets"),
                jets,
                squares != null,
                at(peakAt()),
                peakAt(),
                squares == null ? null : t * squares.scatter() / Math.sqrt(points.size()),
                IntStream.iterate(0, i -> i <= STEPS, i -> i + 5)
                        .mapToDouble(this::placeOf)
                        .mapToObj(place -> new EfficiencyCurve.CurveValue(
                                place, at(place), squares == null ? null : t * squares.standardErrorAt(place)))
                        .toList()));
    }
}

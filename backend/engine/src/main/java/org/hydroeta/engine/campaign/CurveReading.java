package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.turbine.CurveFit;
import org.hydroeta.engine.turbine.FittedCurve;

/** Reads a guarantee's points, or its peak, from a survey. */
final class CurveReading {
    final List<FittedCurve> curves;

    /** One for each point, or for the peak; empty where it cannot be read. */
    final List<Optional<Double>> figures;

    final List<Finding> findings = new ArrayList<>();

    private final Guarantee guarantee;
    private final Survey survey;

    CurveReading(Guarantee guarantee, Survey survey, CurveFit fit, double extrapolationPct, double ratedMw) {
        this.guarantee = guarantee;
        this.survey = survey;
        curves = FittedCurve.through(survey.points, fit);
        figures = guarantee.points() == null
                ? List.of(peak(ratedMw))
                : guarantee.points().stream()
                        .map(point -> at(point, extrapolationPct))
                        .toList();
        curves.forEach(curve -> curve.excessiveMiss()
                .ifPresent(miss -> findings.add(Finding.departure(
                        "11 d",
                        "The curve misses a point by " + plain(miss, 2) + " points, more than their scatter explains.",
                        "Check that point, or agree on a curve through the points."))));
    }

    private Optional<Double> at(Guarantee.GuaranteePoint point, double extrapolationPct) {
        double place = guarantee.placeOf(point);
        if (survey.model != null) {
            return Optional.of(survey.model.applyAsDouble(place));
        }
        Optional<Double> figure = curves.stream()
                .filter(curve -> point.jets() == null || point.jets().equals(curve.jets()))
                .filter(curve -> Math.max(curve.lowest() - place, place - curve.highest())
                        <= curve.highest() * (extrapolationPct / 100 + 1e-12))
                .map(curve -> curve.at(place))
                .max(Double::compare);
        if (figure.isEmpty() && point.weight() > 0) {
            String ranges = curves.stream()
                    .map(curve -> plain(curve.lowest(), 2) + " to " + plain(curve.highest(), 2) + " "
                            + guarantee.axisUnit() + (curve.jets() == null ? "" : " with " + curve.jets() + " jets"))
                    .collect(joining("; "));
            findings.add(Finding.preventing(
                    "7",
                    "The point at " + plain(place) + " " + guarantee.axisUnit() + " cannot be read: "
                            + (curves.isEmpty()
                                    ? "no measured point could be converted."
                                    : "the converted points span " + ranges + "."),
                    "Measure there, at the specified conditions."));
        }
        return figure;
    }

    /** A generator is at its best near full load. A hydraulic curve that still rises at its end may peak beyond it. */
    private Optional<Double> peak(double ratedMw) {
        DoubleUnaryOperator model = survey.model;
        if (model != null) {
            return IntStream.rangeClosed(20, 100)
                    .mapToObj(pct -> model.applyAsDouble(ratedMw * pct / 100))
                    .max(Double::compare);
        }
        Optional<FittedCurve> best = curves.stream()
                .max(Comparator.comparingDouble(curve -> curve.at(curve.peakAt())))
                .filter(curve -> curve.at(curve.peakAt()) >= requireNonNull(guarantee.peakPct())
                        || (curve.drawn().isPresent()
                                && curve.peakAt() > curve.lowest()
                                && curve.peakAt() < curve.highest())
                        || (guarantee.subject().electrical() && curve.highest() >= 0.99 * ratedMw));
        if (best.isEmpty()) {
            findings.add(Finding.preventing(
                    "10.2", "The converted points do not enclose the peak.", "Measure on both sides of it."));
        }
        return best.map(curve -> curve.at(curve.peakAt()));
    }

    double weightedPct() {
        List<Double> weights = guarantee.points() == null
                ? List.of(1.0)
                : guarantee.points().stream()
                        .map(Guarantee.GuaranteePoint::weight)
                        .toList();
        return IntStream.range(0, weights.size())
                        .filter(i -> weights.get(i) > 0)
                        .mapToDouble(i -> weights.get(i)
                                * Fields.needed(figures.get(i).orElse(null), "", "A point cannot be read."))
                        .sum()
                / weights.stream().mapToDouble(Double::doubleValue).sum();
    }
}

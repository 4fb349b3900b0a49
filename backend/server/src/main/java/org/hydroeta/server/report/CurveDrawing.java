package org.hydroeta.server.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hydroeta.engine.campaign.Determination;
import org.hydroeta.engine.compliance.Judged;
import org.hydroeta.engine.compliance.MeasuredGuarantee.MeasuredPoint;
import org.hydroeta.engine.turbine.EfficiencyCurve;
import org.hydroeta.server.report.Drawing.At;

/** The guaranteed and the measured curve, each with its band. */
final class CurveDrawing {
    private CurveDrawing() {}

    static Drawing of(
            String axis, Judged.JudgedEfficiency judged, Determination found, ToDoubleFunction<MeasuredPoint> place) {
        List<MeasuredPoint> points = judged.points().stream()
                .sorted(Comparator.comparingDouble(place))
                .toList();
        List<At> guaranteed = judged.peak()
                ? found.points().stream()
                        .mapToDouble(Determination.ConvertedPoint::at)
                        .sorted()
                        .mapToObj(at -> new At(at, judged.guaranteedPct()))
                        .toList()
                : points.stream()
                        .map(point -> new At(place.applyAsDouble(point), point.guaranteedPct()))
                        .toList();
        double tolerance = requireNonNullElse(judged.tolerancePoints(), 0.0);
        List<At> allowed = guaranteed.stream()
                .map(at -> new At(at.x(), at.y() - tolerance))
                .toList();
        List<List<At>> bars = found.points().stream()
                .map(point -> Stream.of(-1, 1)
                        .map(side -> new At(
                                point.at(), point.efficiencyPct() + side * requireNonNullElse(point.plusMinus(), 0.0)))
                        .toList())
                .toList();
        List<List<At>> bands = found.curves().stream()
                .map(curve -> between(edge(curve, 1), edge(curve, -1)))
                .toList();
        List<At> read = points.stream()
                .filter(point -> point.measuredPct() != null)
                .map(point -> new At(place.applyAsDouble(point), requireNonNull(point.measuredPct())))
                .toList();
        var drawing = new Drawing(
                290,
                axis,
                "Efficiency (%)",
                "□ guaranteed, with its tolerance shaded    ● "
                        + (found.points().isEmpty()
                                ? "found for each point"
                                : "measured, with 95 % bars and the curve's band"),
                Stream.of(List.of(guaranteed, allowed, read), bars, bands)
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .toList());
        drawing.area(between(guaranteed, allowed), "#f8e3d3");
        bands.forEach(band -> drawing.area(band, Drawing.PALE));
        drawing.line(guaranteed, Drawing.CONTRAST, 1.4, true);
        found.curves().forEach(curve -> drawing.line(edge(curve, 0), Drawing.ACCENT, 1.8, false));
        drawing.strokes(bars, Drawing.DARK);
        if (!judged.peak()) {
            guaranteed.forEach(at -> drawing.square(at, Drawing.CONTRAST));
        }
        (found.points().isEmpty()
                        ? read
                        : found.points().stream()
                                .map(point -> new At(point.at(), point.efficiencyPct()))
                                .toList())
                .forEach(at -> drawing.dot(at, Drawing.ACCENT));
        return drawing;
    }

    private static List<At> edge(EfficiencyCurve curve, int side) {
        return curve.values().stream()
                .map(value ->
                        new At(value.at(), value.efficiencyPct() + side * requireNonNullElse(value.plusMinus(), 0.0)))
                .toList();
    }

    private static List<At> between(List<At> upper, List<At> lower) {
        var back = new ArrayList<>(lower);
        Collections.reverse(back);
        return Stream.concat(upper.stream(), back.stream()).toList();
    }
}

package org.hydroeta.engine.unit;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.numerics.MonotoneCubic;
import org.hydroeta.engine.prediction.TurbineCurve;
import org.hydroeta.engine.prediction.TurbineCurveInput;
import org.hydroeta.engine.unit.RunnerCurve.HillPoint;

/**
 * A turbine's hydraulic power at any shaft power and net head. Along a head it is a monotone cubic, and goes on straight
 * past its ends. To another head it goes by the affinity laws, and between two heads linearly.
 */
final class Hill {
    /** ρ·g, in MW for each m of head and m³/s: Brandt and Doering's equation 1. */
    static final double WEIGHT = 1 / 102.02;

    /** One head's curve. Both powers are over H^1.5. */
    private record Line(
            double headM, double least, double most, double leastRatio, double mostRatio, MonotoneCubic water) {
        double waterAt(double shaft) {
            // Past its ends, efficiency does not rise.
            return Math.max(water.at(shaft), shaft < least ? shaft * leastRatio : shaft > most ? shaft * mostRatio : 0);
        }
    }

    private final Line[] lines;

    Hill(RunnerCurve curve, double gainPoints) {
        List<HillPoint> table = curve.table() != null
                ? curve.table()
                : InvalidInputException.under("prediction", () -> predicted(requireNonNull(curve.prediction())));
        lines = table.stream()
                .collect(Collectors.groupingBy(HillPoint::netHeadM, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(points -> line(points, gainPoints))
                .toArray(Line[]::new);
    }

    private static List<HillPoint> predicted(TurbineCurveInput turbine) {
        var table = new ArrayList<HillPoint>();
        for (TurbineCurveInput.FlowPoint point : TurbineCurve.of(turbine).own()) {
            double mw = WEIGHT * turbine.ratedHeadM() * point.dischargeM3s() * point.efficiencyPct() / 100;
            if (point.efficiencyPct() >= 5
                    && (table.isEmpty() || mw > table.get(table.size() - 1).shaftPowerMw())) {
                table.add(new HillPoint(turbine.ratedHeadM(), mw, point.efficiencyPct()));
            }
        }
        return table;
    }

    private static Line line(List<HillPoint> given, double gainPoints) {
        List<HillPoint> points = given.stream()
                .sorted(Comparator.comparingDouble(HillPoint::shaftPowerMw))
                .toList();
        double headM = points.get(0).netHeadM();
        Fields.require(
                points.size() >= 3,
                "table",
                "The head of " + plain(headM)
                        + " m has fewer than three powers. Add some, or convert measured points to one head first.");
        double[] shaft = points.stream()
                .mapToDouble(point -> point.shaftPowerMw() / Math.pow(headM, 1.5))
                .toArray();
        double[] water = IntStream.range(0, shaft.length)
                .mapToDouble(i -> 100 * shaft[i] / (points.get(i).efficiencyPct() + gainPoints))
                .toArray();
        for (int i = 0; i < shaft.length; i++) {
            Fields.require(
                    water[i] > shaft[i] / 0.985,
                    "table",
                    "An efficiency above 98.5 % is more than any turbine reaches.");
            Fields.require(
                    i == 0 || (shaft[i] > shaft[i - 1] && water[i] > water[i - 1]),
                    "table",
                    "At " + plain(headM) + " m, " + plain(points.get(i).shaftPowerMw())
                            + " MW is given twice, or would take less water than a lower power. Check that row.");
        }
        int last = shaft.length - 1;
        return new Line(
                headM,
                shaft[0],
                shaft[last],
                water[0] / shaft[0],
                water[last] / shaft[last],
                new MonotoneCubic(shaft, water));
    }

    private int above(double headM) {
        int upper = 0;
        while (upper < lines.length - 1 && lines[upper].headM < headM) {
            upper++;
        }
        return upper;
    }

    private double between(double headM, ToDoubleFunction<Line> figure) {
        int upper = above(headM);
        double there = figure.applyAsDouble(lines[upper]);
        if (upper == 0 || headM >= lines[upper].headM) {
            return there;
        }
        double share = (lines[upper].headM - headM) / (lines[upper].headM - lines[upper - 1].headM);
        return there + share * (figure.applyAsDouble(lines[upper - 1]) - there);
    }

    double waterMw(double shaftMw, double headM) {
        double scale = headM * Math.sqrt(headM);
        return scale * between(headM, line -> line.waterAt(shaftMw / scale));
    }

    double leastMw(double headM) {
        return headM * Math.sqrt(headM) * between(headM, Line::least);
    }

    double mostMw(double headM) {
        return headM * Math.sqrt(headM) * between(headM, Line::most);
    }

    /** Within a tenth of the heads that the curve is for. */
    boolean knowsHead(double headM) {
        return headM >= 0.9 * lines[0].headM && headM <= 1.1 * lines[lines.length - 1].headM;
    }

    double[] heads() {
        return Arrays.stream(lines).mapToDouble(Line::headM).toArray();
    }
}

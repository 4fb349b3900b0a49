package org.hydroeta.server.report;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydroeta.engine.capability.ChartPoint;
import org.hydroeta.engine.capability.EfficiencyMap;
import org.hydroeta.engine.capability.Region;
import org.hydroeta.server.report.Drawing.At;

/** The generator's efficiency contours inside its capability chart, by marching squares. */
final class MapDrawing {
    /** The contours lie about this far below the best efficiency. */
    private static final double[] DROPS = {0.1, 0.25, 0.5, 1, 1.5, 2.5, 4.5, 9};

    private MapDrawing() {}

    private static At at(ChartPoint point) {
        return new At(point.reactivePowerMvar(), point.activePowerMw());
    }

    private static List<At> outline(Region region) {
        return region.edges().stream()
                .flatMap(edge -> edge.points().stream())
                .map(MapDrawing::at)
                .toList();
    }

    static Drawing of(EfficiencyMap map) {
        List<At> extent = map.regions().stream()
                .flatMap(region -> outline(region).stream())
                .toList();
        var drawing = new Drawing(
                map.regions().size() > 1 ? 560 : 420,
                "Reactive power (Mvar), over-excited to the right",
                "Active power (MW)",
                "contours of efficiency (%)    ● rated: "
                        + Digits.fixed(map.rated().efficiencyPct(), 2).text() + " %",
                extent);
        for (Region region : map.regions()) {
            var inside = new Path2D.Double();
            inside.moveTo(outline(region).get(0).x(), outline(region).get(0).y());
            outline(region).forEach(point -> inside.lineTo(point.x(), point.y()));
            var labels = new LinkedHashMap<At, String>();
            Arrays.stream(DROPS)
                    .map(drop -> drop < 1.5
                            ? Math.floor(10 * (map.best().efficiencyPct() - drop) + 0.5) / 10
                            : Math.floor(map.best().efficiencyPct() - drop + 0.5))
                    .distinct()
                    .forEach(level -> {
                        List<List<At>> strokes = contour(map, level).stream()
                                .filter(stroke ->
                                        stroke.stream().allMatch(point -> inside.contains(point.x(), point.y())))
                                .toList();
                        drawing.strokes(strokes, Drawing.ACCENT);
                        strokes.stream()
                                .map(stroke -> stroke.get(0))
                                .min(Comparator.comparingDouble(point -> Math.abs(point.x())))
                                .ifPresent(point -> labels.put(point, Digits.general(level)));
                    });
            drawing.line(outline(region), Drawing.DARK, 1.6, false);
            labels.forEach((point, text) -> drawing.label(point, text, Drawing.ACCENT));
            region.edges().stream()
                    .filter(edge -> edge.points().size() > 8)
                    .forEach(edge -> drawing.label(
                            at(edge.points().get(edge.points().size() / 3)), Digits.words(edge.limit()), Drawing.DARK));
        }
        drawing.dot(new At(map.rated().reactivePowerMvar(), map.rated().activePowerMw()), Drawing.CONTRAST);
        return drawing;
    }

    private static List<List<At>> contour(EfficiencyMap map, double level) {
        var strokes = new ArrayList<List<At>>();
        for (int p = 1; p < map.activePowersMw().size(); p++) {
            for (int q = 1; q < map.reactivePowersMvar().size(); q++) {
                int[][] corners = {{p - 1, q - 1}, {p - 1, q}, {p, q}, {p, q - 1}};
                List<At> crossings = IntStream.range(0, 4)
                        .boxed()
                        .flatMap(i -> crossing(map, corners[i], corners[(i + 1) % 4], level).stream())
                        .toList();
                if (crossings.size() == 2) {
                    strokes.add(crossings);
                }
            }
        }
        return strokes;
    }

    private static Optional<At> crossing(EfficiencyMap map, int[] from, int[] to, double level) {
        double start = map.efficienciesPct().get(from[0]).get(from[1]);
        double end = map.efficienciesPct().get(to[0]).get(to[1]);
        if ((start < level) == (end < level)) {
            return Optional.empty();
        }
        double share = (level - start) / (end - start);
        return Optional.of(new At(
                (1 - share) * map.reactivePowersMvar().get(from[1])
                        + share * map.reactivePowersMvar().get(to[1]),
                (1 - share) * map.activePowersMw().get(from[0])
                        + share * map.activePowersMw().get(to[0])));
    }
}

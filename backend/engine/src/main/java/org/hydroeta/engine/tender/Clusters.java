package org.hydroeta.engine.tender;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.history.Histogram.HistogramCell;

/** Groups a histogram's cells by k-means, weighted by their hours. It always gives the same groups for the same cells. */
final class Clusters {

    /** Efficiency changes less with reactive power than with active, so groups may be wider that way. */
    private static final double REACTIVE_SCALE = 0.5;

    private static final int MOST_ROUNDS = 100;

    private Clusters() {}

    /** At most {@code count} centres, each with its group's hours. Each new one starts at the cell that is served worst. */
    static List<HistogramCell> of(List<HistogramCell> cells, int count) {
        List<HistogramCell> centres = cells.isEmpty() ? List.of() : List.of(centreOf(cells));
        for (int groups = 1; groups < Math.min(count, cells.size()); groups++) {
            List<HistogramCell> present = centres;
            HistogramCell worst = Collections.max(
                    cells,
                    Comparator.comparingDouble(
                            cell -> cell.hours() * distanceSquared(cell, present.get(nearest(cell, present)))));
            centres = settled(
                    cells, Stream.concat(centres.stream(), Stream.of(worst)).toList());
        }
        return centres;
    }

    private static List<HistogramCell> settled(List<HistogramCell> cells, List<HistogramCell> start) {
        List<HistogramCell> centres = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<HistogramCell> before = centres;
            centres = cells.stream()
                    .collect(Collectors.groupingBy(cell -> nearest(cell, before), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(Clusters::centreOf)
                    .toList();
            if (centres.equals(before)) {
                break;
            }
        }
        return centres;
    }

    private static int nearest(HistogramCell cell, List<HistogramCell> centres) {
        return IntStream.range(0, centres.size())
                .reduce((a, b) ->
                        distanceSquared(cell, centres.get(a)) <= distanceSquared(cell, centres.get(b)) ? a : b)
                .orElseThrow();
    }

    private static double distanceSquared(HistogramCell a, HistogramCell b) {
        double active = a.activePowerMw() - b.activePowerMw();
        double reactive = REACTIVE_SCALE * (a.reactivePowerMvar() - b.reactivePowerMvar());
        return active * active + reactive * reactive;
    }

    static HistogramCell centreOf(List<HistogramCell> cells) {
        double hours = cells.stream().mapToDouble(HistogramCell::hours).sum();
        return new HistogramCell(
                cells.stream()
                                .mapToDouble(cell -> cell.hours() * cell.activePowerMw())
                                .sum()
                        / hours,
                cells.stream()
                                .mapToDouble(cell -> cell.hours() * cell.reactivePowerMvar())
                                .sum()
                        / hours,
                hours);
    }
}

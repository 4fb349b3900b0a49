package org.hydroeta.engine.history;

import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.generator.Machine;

/**
 * Running hours over the P-Q plane (Bortoni figure 6.10), for display: no figure is computed from it.
 *
 * @param cellMva the side of a cell, in MW and Mvar
 * @param cells those with any time, each by its centre
 */
public record Histogram(double cellMva, List<HistogramCell> cells) {

    public record HistogramCell(double activePowerMw, double reactivePowerMvar, double hours) {}

    static final class Counter {

        private static final int CELLS_PER_PU = 40;
        private static final int REACH = (int) (Machine.HIGHEST_LOAD_PU * CELLS_PER_PU);
        private static final int SIDE = 2 * REACH + 1;

        private final long[] nanos = new long[SIDE * SIDE];

        void add(double activePu, double reactivePu, long duration) {
            nanos[cell(activePu) * SIDE + cell(reactivePu)] += duration;
        }

        private static int cell(double powerPu) {
            int cell = (int) (powerPu * CELLS_PER_PU + (REACH + 0.5));
            return cell >= 0 && cell < SIDE ? cell : cell < 0 ? 0 : SIDE - 1;
        }

        Histogram histogram(double ratedMva) {
            double side = ratedMva / CELLS_PER_PU;
            return new Histogram(
                    side,
                    IntStream.range(0, nanos.length)
                            .filter(i -> nanos[i] > 0)
                            .mapToObj(i -> new HistogramCell(
                                    side * (Math.floorDiv(i, SIDE) - REACH),
                                    side * (i % SIDE - REACH),
                                    Stamps.hours(nanos[i])))
                            .toList());
        }
    }
}

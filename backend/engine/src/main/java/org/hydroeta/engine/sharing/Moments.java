package org.hydroeta.engine.sharing;

import static org.hydroeta.engine.input.Figures.plain;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.history.Timeline;
import org.hydroeta.engine.input.Fields;

/** One unit's history as it stood in the middle of each of a period's steps. A moment without a sample is NaN. */
public final class Moments {
    /** Twelve years of hours. */
    private static final int MOST = 110_000;

    final long from;
    final long step;
    final double[] mw;
    final double[] mvar;
    final double[] headM;

    private final Timeline timeline;
    private double generatedMwh;

    public Moments(Instant start, Instant end, int stepMinutes) {
        from = Stamps.of(start);
        step = stepMinutes * 60L * Stamps.SECOND;
        long count = (Stamps.of(end) - from + step / 2) / step;
        Fields.require(
                count > 0 && count <= MOST,
                "stepMinutes",
                "The period has " + count + " steps, and a replay takes 1 to " + MOST
                        + ". Change the period or the step.");
        mw = new double[(int) count];
        mvar = new double[(int) count];
        headM = new double[(int) count];
        Arrays.fill(mw, Double.NaN);
        timeline = new Timeline(new Interval(start, end), this::visit);
    }

    private void visit(Samples block, int i, long start, long end) {
        generatedMwh += Math.max(0, block.activeMw(i)) * Stamps.hours(end - start);
        for (int k = (int) Math.floorDiv(start - from - step / 2 + step - 1, step);
                k < mw.length && middle(k) < end;
                k++) {
            mw[k] = block.activeMw(i);
            mvar[k] = block.effectiveReactiveMvar(i);
            headM[k] = block.headM(i);
        }
    }

    long middle(int k) {
        return from + k * step + step / 2;
    }

    /** Takes the blocks in the order of time. */
    public void add(Samples block) {
        timeline.add(block);
    }

    void finish() {
        timeline.finish();
    }

    /** Says so if the moments miss what happened between them. */
    public Optional<String> warning(String name) {
        double seen = Stamps.hours(step)
                * Arrays.stream(mw).filter(power -> power > 0).sum();
        return Math.abs(seen - generatedMwh) <= 0.02 * generatedMwh
                ? Optional.empty()
                : Optional.of(name + " generated " + plain(generatedMwh, 0)
                        + " MWh, but the moments that were looked at add up to " + plain(seen, 0)
                        + " MWh. Set stepMinutes to the history's own step.");
    }

    /** Whether the unit condensed for a day or more, and so not only while it started or stopped. */
    public boolean condensed(double ratedMva) {
        return IntStream.range(0, mw.length)
                                .filter(k -> !Double.isNaN(mw[k])
                                        && State.of(mw[k] / ratedMva, mvar[k] / ratedMva) == State.CONDENSING)
                                .count()
                        * step
                >= Stamps.DAY;
    }
}

package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.history.Timeline;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** Turns the spool's rows into the entries to store, one for each stamp, and adds up what they hold. */
final class Assembly {

    /** Corrections repeat a few stamps. More than a third is several units in one file, or dates without times. */
    private static final int CONFLICTS_ALWAYS_ALLOWED = 5;

    private final long step;
    private final double powerFactor;
    private final Anomalies anomalies;
    private final Samples entries = new Samples(0);
    private final Timeline timeline = new Timeline(Interval.ALWAYS, this::integrate);

    /** A break is kept only where it cuts a sample short; the first may cut one that an earlier import stored. */
    private long reach = Long.MAX_VALUE;

    private long samples;
    private long withoutReactive;
    private long withoutVoltage;
    private long repeats;
    private long conflicts;
    private long firstConflict;
    private long coveredNanos;
    private double activeMwh;
    private double reactiveMvarh;

    Assembly(Step step, @Nullable Double powerFactor, double ratedMva) {
        anomalies = new Anomalies(ratedMva);
        this.step = step.nanos();
        this.powerFactor = requireNonNullElse(powerFactor, Double.NaN);
    }

    /** Of rows with one stamp, the last good one counts. The entries are valid until the next call. */
    Samples entriesOf(Samples rows) {
        entries.clear();
        int next = 0;
        while (next < rows.size()) {
            int chosen = next++;
            for (; next < rows.size() && rows.stamp(next) == rows.stamp(chosen); next++) {
                if (!rows.isBreak(next)) {
                    countRepeat(rows, chosen, next);
                    chosen = next;
                }
            }
            if (!rows.isBreak(chosen) || rows.stamp(chosen) < reach) {
                add(rows, chosen);
            }
        }
        timeline.add(entries);
        return entries;
    }

    private void add(Samples rows, int i) {
        if (rows.isBreak(i)) {
            entries.addBreak(rows.stamp(i), step);
        } else {
            boolean noReactive = Double.isNaN(rows.reactiveMvar(i));
            entries.add(
                    rows.stamp(i),
                    step,
                    rows.activeMw(i),
                    rows.reactiveMvar(i),
                    rows.voltageKv(i),
                    noReactive ? powerFactor : Double.NaN,
                    rows.headM(i));
            samples++;
            withoutReactive += noReactive ? 1 : 0;
            withoutVoltage += Double.isNaN(rows.voltageKv(i)) ? 1 : 0;
        }
        reach = entries.reach(entries.size() - 1);
    }

    private void countRepeat(Samples rows, int earlier, int later) {
        if (rows.isBreak(earlier)) {
            return;
        }
        repeats++;
        boolean differs = Double.compare(rows.activeMw(earlier), rows.activeMw(later)) != 0
                || Double.compare(rows.reactiveMvar(earlier), rows.reactiveMvar(later)) != 0
                || Double.compare(rows.voltageKv(earlier), rows.voltageKv(later)) != 0;
        if (differs && conflicts++ == 0) {
            firstConflict = rows.stamp(later);
        }
    }

    private void integrate(Samples block, int i, long start, long end) {
        coveredNanos += end - start;
        anomalies.see(block, i, start, end);
        double hours = Stamps.hours(end - start);
        activeMwh += hours * block.activeMw(i);
        reactiveMvarh += hours * block.effectiveReactiveMvar(i);
    }

    record Totals(
            long samples,
            long repeats,
            Instant from,
            Instant to,
            double uncoveredHours,
            double activeMwh,
            double reactiveMvarh,
            List<String> warnings) {}

    Totals finish() {
        String conflict = "Rows that repeat a time with other values: " + conflicts + ", the first at "
                + Stamps.instant(firstConflict) + ". ";
        Fields.require(
                conflicts <= CONFLICTS_ALWAYS_ALLOWED || 3 * conflicts <= samples + repeats,
                "rowsOf",
                conflict
                        + "If the file has several units, set rowsOf to the one to import. If its dates lack their times, set timeOfDay.");
        var warnings = new ArrayList<String>();
        if (conflicts > 0) {
            warnings.add(conflict + "The last row of each is kept.");
        }
        if (withoutReactive > 0) {
            warnings.add(share(withoutReactive) + " no reactive power: "
                    + (Double.isNaN(powerFactor)
                            ? "Q = 0 is assumed. Set powerFactor to assume another."
                            : "a power factor of " + plain(powerFactor) + " is assumed."));
        }
        if (withoutVoltage > 0) {
            warnings.add(share(withoutVoltage) + " no voltage: rated voltage is assumed.");
        }
        Timeline.Covered covered = timeline.finish().orElseThrow();
        warnings.addAll(anomalies.finish());
        return new Totals(
                samples,
                repeats,
                Stamps.instant(covered.start()),
                Stamps.instant(covered.end()),
                Stamps.hours(covered.end() - covered.start() - coveredNanos),
                activeMwh,
                reactiveMvarh,
                warnings);
    }

    private String share(long count) {
        return count == samples ? "There is" : count + " of " + samples + " samples have";
    }
}

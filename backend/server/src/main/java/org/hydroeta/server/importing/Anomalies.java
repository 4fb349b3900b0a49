package org.hydroeta.server.importing;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.List;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Figures;

/** Notices spikes and frozen values. They may be real, so they are stored, and named in a warning. */
final class Anomalies {
    private static final long FROZEN_NANOS = 6 * Stamps.HOUR;
    private static final int FROZEN_SAMPLES = 12;
    /** A unit cannot swing by half its rating and back within two such steps. */
    private static final long QUICK = 60 * Stamps.SECOND;

    private final double ratedMva;
    private double beforeLast = Double.NaN;
    private double active = Double.NaN;
    private double reactive;
    private double voltage;
    private long lastStart;
    private long lastEnd;
    private long sameSince;
    private int same;
    private long spikes;
    private long firstSpike;
    private long frozenNanos;
    private long firstFrozen;

    Anomalies(double ratedMva) {
        this.ratedMva = ratedMva;
    }

    void see(Samples block, int i, long start, long end) {
        double mw = block.activeMw(i);
        boolean follows = start == lastEnd;
        double jump = Math.min(Math.abs(active - beforeLast), Math.abs(active - mw));
        boolean quick = lastEnd - lastStart <= QUICK && Math.abs(mw - beforeLast) < 0.1 * ratedMva;
        if (follows
                && jump > (quick ? 0.5 : 0.2) * ratedMva
                && (quick || Math.abs(active) > 1.2 * ratedMva)
                && spikes++ == 0) {
            firstSpike = lastStart;
        }
        if (follows
                && mw == active
                && Double.compare(block.reactiveMvar(i), reactive) == 0
                && Double.compare(block.voltageKv(i), voltage) == 0) {
            same++;
        } else {
            endRun();
            sameSince = start;
        }
        beforeLast = follows ? active : Double.NaN;
        active = mw;
        reactive = block.reactiveMvar(i);
        voltage = block.voltageKv(i);
        lastStart = start;
        lastEnd = end;
    }

    private void endRun() {
        if (same >= FROZEN_SAMPLES && lastEnd - sameSince >= FROZEN_NANOS && Math.abs(active) > 0.02 * ratedMva) {
            firstFrozen = frozenNanos == 0 ? sameSince : firstFrozen;
            frozenNanos += lastEnd - sameSince;
        }
        same = 1;
    }

    List<String> finish() {
        endRun();
        var warnings = new ArrayList<String>();
        if (spikes > 0) {
            warnings.add("Spikes in active power, each a single sample far from both its neighbours: " + spikes
                    + ", the first at " + Stamps.instant(firstSpike)
                    + ". They are kept; delete them if they are false.");
        }
        if (frozenNanos > 0) {
            warnings.add(
                    "For " + plain(Figures.rounded(Stamps.hours(frozenNanos), 4)) + " h on load, first from "
                            + Stamps.instant(firstFrozen)
                            + ", no value changes at all. The signal may be frozen. The samples are kept; delete them if they are false.");
        }
        return warnings;
    }
}

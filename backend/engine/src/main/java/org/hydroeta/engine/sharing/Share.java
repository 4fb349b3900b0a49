package org.hydroeta.engine.sharing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One way to run a plant: each unit's mode and load. */
final class Share {
    final int[] modes;
    final double[] mw;
    final double[] mvar;

    /** Infinite until it is known to be allowed. */
    double cost = Double.POSITIVE_INFINITY;

    Share(int units) {
        modes = new int[units];
        mw = new double[units];
        mvar = new double[units];
        Arrays.fill(modes, Member.STOPPED);
    }

    Share copy() {
        var copy = new Share(modes.length);
        Arrays.setAll(copy.modes, i -> modes[i]);
        Arrays.setAll(copy.mw, i -> mw[i]);
        Arrays.setAll(copy.mvar, i -> mvar[i]);
        return copy;
    }

    boolean runs(int unit) {
        return modes[unit] != Member.STOPPED;
    }

    boolean runsTheSameUnitsAs(Share other) {
        return IntStream.range(0, modes.length).allMatch(i -> Math.min(0, modes[i]) == Math.min(0, other.modes[i]));
    }
}

package org.hydroeta.server.importing;

import java.util.function.Consumer;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;

/** The longest that a sample of an import stands for, and how that was found. */
record Step(long nanos, StepOrigin origin) {

    enum StepOrigin {
        STATED,
        /** The length of the numbered hours or periods. */
        PERIODS,
        /** The spacing that at least 80 % of the intervals share exactly. */
        SPACING,
        /** One hour, for want of such a spacing. */
        DEFAULT
    }

    private static final long LONGEST = 366 * Stamps.DAY;

    static Step of(Spool spool) {
        var vote = new Vote();
        spool.forEachDay(0, vote);
        // A lead of 80 % proves a share of 80 %; a smaller one needs a count.
        long sharing = vote.lead;
        if (5 * sharing < 4 * vote.intervals) {
            var count = new Count(vote.leader);
            spool.forEachDay(0, count);
            sharing = count.sharing;
        }
        boolean regular = vote.intervals > 0 && 5 * sharing >= 4 * vote.intervals && vote.leader <= LONGEST;
        return regular ? new Step(vote.leader, StepOrigin.SPACING) : new Step(Stamps.HOUR, StepOrigin.DEFAULT);
    }

    double seconds() {
        return (double) nanos / Stamps.SECOND;
    }

    /** Walks the intervals between distinct stamps, those of bad rows included. */
    private abstract static class Intervals implements Consumer<Samples> {

        private long previous = Long.MIN_VALUE;

        abstract void take(long interval);

        @Override
        public void accept(Samples day) {
            for (int i = 0; i < day.size(); i++) {
                if (previous != Long.MIN_VALUE && day.stamp(i) != previous) {
                    take(day.stamp(i) - previous);
                }
                previous = day.stamp(i);
            }
        }
    }

    /** Boyer and Moore's vote: it finds a majority, if there is one, in constant memory. */
    private static final class Vote extends Intervals {

        long intervals;
        long leader;
        long lead;

        @Override
        void take(long interval) {
            intervals++;
            leader = lead == 0 ? interval : leader;
            lead += interval == leader ? 1 : -1;
        }
    }

    private static final class Count extends Intervals {

        private final long wanted;
        long sharing;

        Count(long wanted) {
            this.wanted = wanted;
        }

        @Override
        void take(long interval) {
            sharing += interval == wanted ? 1 : 0;
        }
    }
}

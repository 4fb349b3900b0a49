package org.hydroeta.engine.history;

import java.util.Optional;

/**
 * Gives each sample its time: from its stamp to the next entry, at most its step, and within the period. It takes
 * blocks in the order of time.
 */
public final class Timeline {

    /** Takes sample {@code i} of a block, which stands from {@code start} to just before {@code end}. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Samples block, int i, long start, long end);
    }

    private final long from;
    private final long to;
    private final Visitor visitor;

    /** A block's last entry, whose end the next block decides. */
    private final Samples pending = new Samples(1);

    private long firstStart = Long.MAX_VALUE;
    private long lastEnd = Long.MIN_VALUE;

    public Timeline(Interval period, Visitor visitor) {
        this.from = period.fromStamp();
        this.to = period.toStamp();
        this.visitor = visitor;
    }

    public void add(Samples block) {
        int last = block.size() - 1;
        if (last < 0) {
            return;
        }
        flush(block.stamp(0));
        for (int i = 0; i < last; i++) {
            visit(block, i, block.stamp(i + 1));
        }
        pending.add(block, last);
    }

    /** Ends the history. Gives the time from the first sample to the end of the last, if any fell in the period. */
    public Optional<Covered> finish() {
        flush(Long.MAX_VALUE);
        return firstStart < lastEnd ? Optional.of(new Covered(firstStart, lastEnd)) : Optional.empty();
    }

    public record Covered(long start, long end) {}

    private void flush(long next) {
        if (pending.size() > 0) {
            visit(pending, 0, next);
            pending.clear();
        }
    }

    private void visit(Samples block, int i, long next) {
        long stamp = block.stamp(i);
        if (next <= stamp) {
            throw new IllegalArgumentException("Samples must rise in time, but not after " + Stamps.instant(stamp));
        }
        long start = Math.max(stamp, from);
        long end = Math.min(Math.min(block.reach(i), next), to);
        if (start < end) {
            firstStart = Math.min(firstStart, start);
            lastEnd = end;
            visitor.visit(block, i, start, end);
        }
    }
}

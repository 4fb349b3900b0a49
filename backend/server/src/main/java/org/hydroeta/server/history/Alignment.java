package org.hydroeta.server.history;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import org.hydroeta.engine.history.Stamps;
import org.jspecify.annotations.Nullable;

/**
 * Joins quantities that were read apart into samples. Active power sets the times. Another quantity's reading belongs
 * to the same sample if it comes within a second of it; else it stands for its own step, and starts a sample where it
 * changes.
 */
public final class Alignment {
    /**
     * One reading of one quantity.
     *
     * @param number NaN for a bad one, of which {@code fault} gives the reason
     */
    public record Value(long stamp, long step, double number, long line, String fault) {}

    /** Takes the samples, in the order of time. */
    public interface Sink {
        /** It stands until {@code end} at most. A series with no reading in force has null. */
        void sample(long stamp, long end, @Nullable Value[] inForce);

        /** A reading of active power that was split into several samples has run out. */
        default void end(long stamp) {}
    }

    private final List<Iterator<Value>> series;
    private final @Nullable Value[] next;
    private final @Nullable Value[] inForce;

    private Alignment(List<Iterator<Value>> series) {
        this.series = series;
        next = new Value[series.size()];
        inForce = new Value[series.size()];
        for (int i = 0; i < next.length; i++) {
            advance(i);
        }
    }

    /** Each series is in the order of time, and the first is active power. */
    public static void join(List<Iterator<Value>> series, Sink sink) {
        var alignment = new Alignment(series);
        while (alignment.next[0] != null) {
            alignment.take(sink);
        }
    }

    private void advance(int i) {
        Value arrived = next[i];
        Value before = inForce[i];
        boolean badRepeat = i > 0
                && arrived != null
                && before != null
                && arrived.stamp == before.stamp
                && Double.isNaN(arrived.number);
        inForce[i] = badRepeat ? before : arrived;
        next[i] = series.get(i).hasNext() ? series.get(i).next() : null;
    }

    private void take(Sink sink) {
        advance(0);
        Value active = requireNonNull(inForce[0]);
        long reach = active.stamp + active.step;
        long following = stampOfNext(0);
        long end = Math.min(reach, following);
        long near = Math.min(Stamps.SECOND, (end - active.stamp) / 10);
        boolean split = false;
        for (long stamp = active.stamp; stamp == active.stamp || stamp < end - near; stamp = nextOfOthers()) {
            boolean changed = moveTo(stamp + near);
            if (stamp == active.stamp || (changed && !Double.isNaN(active.number))) {
                sink.sample(stamp, reach, inForce);
                split |= stamp != active.stamp;
            }
        }
        if (split && reach < following) {
            sink.end(reach);
        }
    }

    private long stampOfNext(int i) {
        Value value = next[i];
        return value == null ? Long.MAX_VALUE : value.stamp;
    }

    private long nextOfOthers() {
        long first = Long.MAX_VALUE;
        for (int i = 1; i < next.length; i++) {
            first = Math.min(first, stampOfNext(i));
        }
        return first;
    }

    /** Tells whether a value changed. */
    private boolean moveTo(long stamp) {
        boolean changed = false;
        for (int i = 1; i < next.length; i++) {
            Value before = inForce[i];
            while (stampOfNext(i) <= stamp) {
                advance(i);
            }
            Value now = inForce[i];
            if (now != null && now.stamp + now.step <= stamp) {
                inForce[i] = null;
            } else if (now != null) {
                changed |= before == null || Double.compare(before.number, now.number) != 0;
            }
        }
        return changed;
    }
}

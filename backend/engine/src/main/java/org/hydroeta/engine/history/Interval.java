package org.hydroeta.engine.history;

import java.time.Instant;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A stretch of time that holds {@code from} and not {@code to}. Either end may be open. */
public record Interval(@Nullable Instant from, @Nullable Instant to) {

    public static final Interval ALWAYS = new Interval(null, null);

    public Interval {
        Fields.require(from == null || Stamps.inRange(from), "from", "Give a time in the years 1950 to 2199.");
        Fields.require(to == null || Stamps.inRange(to), "to", "Give a time in the years 1950 to 2199.");
        Fields.require(
                from == null || to == null || from.isBefore(to),
                "to",
                "Must be after from (" + from + "), not " + to
                        + ". A period holds its from and ends just before its to.");
    }

    public long fromStamp() {
        return from == null ? Long.MIN_VALUE : Stamps.of(from);
    }

    public long toStamp() {
        return to == null ? Long.MAX_VALUE : Stamps.of(to);
    }
}

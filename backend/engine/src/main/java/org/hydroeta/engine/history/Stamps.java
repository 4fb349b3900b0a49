package org.hydroeta.engine.history;

import java.time.Instant;

/** Instants as nanoseconds since 1970, which is how samples carry them. */
public final class Stamps {

    public static final long SECOND = 1_000_000_000L;
    public static final long HOUR = 3600 * SECOND;
    public static final long DAY = 24 * HOUR;

    /** Within these years, the difference of any two stamps fits a {@code long}. */
    public static final Instant EARLIEST = Instant.parse("1950-01-01T00:00:00Z");

    public static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    private Stamps() {}

    public static boolean inRange(Instant instant) {
        return !instant.isBefore(EARLIEST) && !instant.isAfter(LATEST);
    }

    public static long of(Instant instant) {
        return instant.getEpochSecond() * SECOND + instant.getNano();
    }

    public static Instant instant(long stamp) {
        return Instant.ofEpochSecond(0, stamp);
    }

    /** The UTC day, counted from 1970. */
    public static long day(long stamp) {
        return Math.floorDiv(stamp, DAY);
    }

    public static double hours(long nanos) {
        return nanos / (double) HOUR;
    }
}

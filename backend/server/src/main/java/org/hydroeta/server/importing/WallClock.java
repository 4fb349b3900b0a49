package org.hydroeta.server.importing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Turns a logger's local times into instants, row by row. The order of the rows tells which of a repeated hour is meant. */
final class WallClock {

    private static final long NONE = Long.MIN_VALUE;

    private final ZoneId zone;
    private final boolean zoneIsStated;
    final boolean marksEnds;
    boolean sawSummer;

    // Between two clock changes the offset holds, so the zone's rules are asked once.
    private long steadyFrom = Long.MAX_VALUE;
    private long steadyTo = Long.MIN_VALUE;
    private int steadyOffset;

    private long previous = NONE;
    private long forward;
    private long backward;
    private @Nullable LocalDateTime repeated;
    private long previousLocal = NONE;
    private long localInterval;
    private @Nullable ZoneOffsetTransition passedOnce;

    WallClock(ZoneId zone) {
        this(zone, true, false);
    }

    /** An interval that ends just as the clock changes may bear the old time or the new. */
    WallClock(ZoneId zone, boolean zoneIsStated, boolean marksEnds) {
        this.zone = zone;
        this.zoneIsStated = zoneIsStated;
        this.marksEnds = marksEnds;
    }

    /** Takes and gives nanoseconds since 1970; the argument is counted on the local clock. */
    long instant(long local) {
        long second = Math.floorDiv(local, Stamps.SECOND);
        long instant = second >= steadyFrom && second < steadyTo ? local - steadyOffset * Stamps.SECOND : lookUp(local);
        if (previous != NONE) {
            forward += instant > previous ? 1 : 0;
            backward += instant < previous ? 1 : 0;
            long interval = local - previousLocal;
            if (Math.abs(instant - previous) > Math.abs(interval)
                    && interval == localInterval
                    && Math.abs(interval) <= Stamps.HOUR) {
                // The clock ran on evenly where it should have gone back.
                passedOnce = zone.getRules().nextTransition(Stamps.instant(Math.min(instant, previous) - 1));
            }
            localInterval = interval;
        }
        previousLocal = local;
        previous = instant;
        return instant;
    }

    private long lookUp(long local) {
        LocalDateTime time = LocalDateTime.ofInstant(Stamps.instant(local), ZoneOffset.UTC);
        ZoneRules rules = zone.getRules();
        ZoneOffsetTransition change = rules.getTransition(time);
        if (marksEnds && change != null && change.isGap() && time.equals(change.getDateTimeBefore())) {
            return Stamps.of(change.getInstant());
        }
        boolean justAfter = marksEnds && change == null;
        change = justAfter
                ? Optional.ofNullable(rules.getTransition(time.minusNanos(1)))
                        .filter(ZoneOffsetTransition::isOverlap)
                        .orElse(null)
                : change;
        if (change == null) {
            ZoneOffset offset = rules.getOffset(time);
            Instant instant = time.toInstant(offset);
            ZoneOffsetTransition last = rules.previousTransition(instant.plusNanos(1));
            ZoneOffsetTransition next = rules.nextTransition(instant);
            steadyOffset = offset.getTotalSeconds();
            sawSummer |= rules.isDaylightSavings(instant);
            steadyFrom = last == null
                    ? Long.MIN_VALUE
                    : last.toEpochSecond()
                            + Math.max(steadyOffset, last.getOffsetBefore().getTotalSeconds())
                            + 1;
            steadyTo = next == null
                    ? Long.MAX_VALUE
                    : next.toEpochSecond()
                            + Math.min(steadyOffset, next.getOffsetAfter().getTotalSeconds());
            return Stamps.of(instant);
        }
        if (change.isGap()) {
            throw standardTime(shown(time) + " does not exist in " + zone + ".", change);
        }
        repeated = time;
        long earlier = Stamps.of(time.toInstant(change.getOffsetBefore()));
        long later = Stamps.of(time.toInstant(change.getOffsetAfter()));
        boolean newestFirst = forward == backward ? previous > later : backward > forward;
        long chosen = newestFirst ? (later < previous ? later : earlier) : (earlier > previous ? earlier : later);
        if (previous == NONE || (newestFirst ? chosen >= previous : chosen <= previous)) {
            throw ambiguous(time);
        }
        return chosen;
    }

    /** Refuses what only all the rows show: a clock that did not go back, or no order to tell a repeated hour's passes apart. */
    void finish() {
        if (passedOnce != null && !zoneIsStated) {
            throw passedOnce(
                    "The hour from " + shown(passedOnce.getDateTimeAfter()) + " comes twice in " + zone
                            + ", but once in the file.",
                    passedOnce,
                    zone);
        }
        if (repeated != null && 10 * Math.min(forward, backward) > forward + backward) {
            throw ambiguous(repeated);
        }
    }

    static InvalidInputException standardTime(String finding, ZoneOffsetTransition change) {
        return new InvalidInputException("timeZone", finding + ifStandard(change) + ".");
    }

    static InvalidInputException passedOnce(String finding, ZoneOffsetTransition change, ZoneId zone) {
        return new InvalidInputException(
                "timeZone", finding + ifStandard(change) + "; if it only lost that hour, set timeZone=" + zone + ".");
    }

    private static String ifStandard(ZoneOffsetTransition change) {
        return " If the logger keeps standard time all year, set timeZone="
                + (change.isGap() ? change.getOffsetBefore() : change.getOffsetAfter())
                        .getId()
                        .replace("Z", "UTC");
    }

    /** The offset of a short name such as CEST. IST and CST mean several things, so only this zone's own are known. */
    long offsetNamed(String name) {
        var own = TimeZone.getTimeZone(zone);
        boolean summer = name.equals(own.getDisplayName(true, TimeZone.SHORT, Locale.US));
        boolean known = summer || name.equals(own.getDisplayName(false, TimeZone.SHORT, Locale.US));
        return known ? (own.getRawOffset() + (summer ? 3_600_000L : 0)) * 1_000_000 : StampReader.UNREADABLE;
    }

    private InvalidInputException ambiguous(LocalDateTime time) {
        return new InvalidInputException(
                "timeZone",
                shown(time) + " comes twice in " + zone
                        + ", and the order of the rows does not tell which is meant. Export the times in UTC or with their offset, or set timeZone to a fixed offset.");
    }

    private static String shown(LocalDateTime time) {
        return time.toString().replace('T', ' ');
    }
}

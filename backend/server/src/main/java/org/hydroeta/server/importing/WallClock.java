package org.hydroeta.server.importing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Turns a logger's local times into instants, row by row. The order of the rows tells which of a repeated hour is meant. */
final class WallClock {

    private static final long NONE = Long.MIN_VALUE;

    private final ZoneId zone;

    // Between two clock changes the offset holds, so the zone's rules are asked once.
    private long steadyFrom = Long.MAX_VALUE;
    private long steadyTo = Long.MIN_VALUE;
    private int steadyOffset;

    private long previous = NONE;
    private long forward;
    private long backward;
    private @Nullable LocalDateTime repeated;

    WallClock(ZoneId zone) {
        this.zone = zone;
    }

    /** Takes and gives nanoseconds since 1970; the argument is counted on the local clock. */
    long instant(long local) {
        long second = Math.floorDiv(local, Stamps.SECOND);
        long instant = second >= steadyFrom && second < steadyTo ? local - steadyOffset * Stamps.SECOND : lookUp(local);
        if (previous != NONE) {
            forward += instant > previous ? 1 : 0;
            backward += instant < previous ? 1 : 0;
        }
        previous = instant;
        return instant;
    }

    private long lookUp(long local) {
        LocalDateTime time = LocalDateTime.ofInstant(Stamps.instant(local), ZoneOffset.UTC);
        ZoneRules rules = zone.getRules();
        ZoneOffsetTransition change = rules.getTransition(time);
        if (change == null) {
            ZoneOffset offset = rules.getOffset(time);
            Instant instant = time.toInstant(offset);
            ZoneOffsetTransition last = rules.previousTransition(instant.plusNanos(1));
            ZoneOffsetTransition next = rules.nextTransition(instant);
            steadyOffset = offset.getTotalSeconds();
            steadyFrom = last == null
                    ? Long.MIN_VALUE
                    : last.toEpochSecond()
                            + Math.max(steadyOffset, last.getOffsetBefore().getTotalSeconds());
            steadyTo = next == null
                    ? Long.MAX_VALUE
                    : next.toEpochSecond()
                            + Math.min(steadyOffset, next.getOffsetAfter().getTotalSeconds());
            return Stamps.of(instant);
        }
        if (change.isGap()) {
            throw new InvalidInputException(
                    "timeZone",
                    shown(time) + " does not exist in " + zone
                            + ". If the logger keeps standard time all year, set timeZone="
                            + change.getOffsetBefore().getId().replace("Z", "UTC") + ".");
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

    /** Rows in no order cannot tell a repeated hour's two passes apart. */
    void requireOrderWhereNeeded() {
        if (repeated != null && 10 * Math.min(forward, backward) > forward + backward) {
            throw ambiguous(repeated);
        }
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

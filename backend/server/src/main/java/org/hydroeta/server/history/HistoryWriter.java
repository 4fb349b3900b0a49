package org.hydroeta.server.history;

import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.Set;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Changes a unit's history. Each change lands whole or not at all, and changes to one unit take turns. */
@Service
public class HistoryWriter {

    /** A day is held in memory while it is merged. This is more than two samples a second. */
    public static final int MOST_IN_A_DAY = 200_000;

    private final JdbcTemplate jdbc;

    private final FedReadings fed;

    HistoryWriter(JdbcTemplate jdbc, FedReadings fed) {
        this.fed = fed;
        this.jdbc = jdbc;
    }

    /**
     * Locks a unit's history for the rest of the caller's transaction.
     *
     * @param dryRun counts, and stores nothing
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public Merge startMerge(String unit, boolean dryRun) {
        return new Merge(new DayTable(jdbc, unit), new Layers(jdbc, unit), dryRun);
    }

    /** Takes an import's samples out, and brings back those that they replaced. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void undo(String unit, long importId) {
        var table = new DayTable(jdbc, unit);
        var layers = new Layers(jdbc, unit);
        layers.undo(importId, table);
        layers.flush();
        table.finish();
    }

    /** Adds samples. One replaces the stored sample with the same stamp, and no other; a break never replaces a sample. */
    public static final class Merge {

        private static final int DAYS_LOOKED_UP = 366;

        private final DayTable table;
        private final boolean dryRun;
        private final Layers layers;
        private Set<LocalDate> stored = Set.of();
        private LocalDate knownUntil = LocalDate.MIN;
        private long replaced;
        private long interleaved;
        private long reach = Long.MIN_VALUE;

        private Merge(DayTable table, Layers layers, boolean dryRun) {
            this.layers = layers;
            this.table = table;
            this.dryRun = dryRun;
        }

        /** Takes one UTC day's entries. Days, and the entries of each, come in the order of time. With no import, they cannot be undone. */
        public void add(Samples arriving, @Nullable Long importId) {
            if (arriving.size() == 0) {
                return;
            }
            LocalDate day = DayTable.dayOf(arriving.stamp(0));
            if (day.isAfter(knownUntil)) {
                knownUntil = day.plusDays(DAYS_LOOKED_UP);
                stored = table.days(day, knownUntil);
            }
            Samples before = stored.contains(day) ? table.get(day) : new Samples(0);
            Samples after = before.size() == 0 ? arriving : Entries.merge(before, arriving);
            requireRoom(after);
            countInterleaved(arriving, after);
            int samplesBefore = before.sampleCount();
            replaced += samplesBefore + arriving.sampleCount() - after.sampleCount();
            if (!dryRun) {
                table.change(day, before, after);
                if (importId != null) {
                    layers.add(importId, day, before, arriving);
                } else if (before.size() > 0) {
                    layers.forget(
                            day,
                            stamp -> Entries.has(arriving, stamp) && !arriving.isBreak(Entries.find(arriving, stamp)));
                }
            }
        }

        private void countInterleaved(Samples arriving, Samples merged) {
            int next = 0;
            for (int i = 0; i < merged.size(); i++) {
                if (next < arriving.size() && merged.stamp(i) == arriving.stamp(next)) {
                    reach = arriving.reach(next++);
                } else if (!merged.isBreak(i) && merged.stamp(i) < reach) {
                    interleaved++;
                }
            }
        }

        /** Stored samples that stay, in time that an arriving one would else stand for. */
        public long interleaved() {
            return interleaved;
        }

        /** Gives the number of samples replaced. */
        public long finish() {
            layers.flush();
            table.finish();
            return replaced;
        }
    }

    public static void requireRoom(Samples day) {
        if (day.size() > MOST_IN_A_DAY) {
            throw new InvalidInputException(
                    "",
                    DayTable.dayOf(day.stamp(0)) + " would have more than " + MOST_IN_A_DAY
                            + " samples. Export the history at a step of one second or more.");
        }
    }

    /** Deletes the samples stamped in the period, and gives their number. */
    @Transactional
    public long delete(String unit, Interval period) {
        var table = new DayTable(jdbc, unit);
        long from = period.fromStamp();
        long to = period.toStamp();
        NavigableSet<LocalDate> days = table.days(DayTable.dayOf(from), DayTable.dayOf(to - 1));
        long reach = table.dayBefore(DayTable.dayOf(from))
                .map(table::get)
                .map(day -> day.reach(day.size() - 1))
                .orElse(Long.MIN_VALUE);
        var kept = new Samples(0);
        var layers = new Layers(jdbc, unit);
        for (LocalDate day : days) {
            Samples before = table.get(day);
            kept.clear();
            for (int i = 0; i < before.size(); i++) {
                long stamp = before.stamp(i);
                if (stamp < from || stamp >= to) {
                    kept.add(before, i);
                    reach = before.reach(i);
                } else if (stamp < reach) {
                    // This entry ended the sample before the period, which must not now spread into the deleted time.
                    kept.addBreak(stamp, before.step(i));
                    reach = Long.MIN_VALUE;
                }
            }
            table.change(day, before, kept);
            layers.forget(day, stamp -> stamp >= from && stamp < to);
        }
        layers.flush();
        fed.delete(unit, from, to);
        return -table.finish();
    }
}

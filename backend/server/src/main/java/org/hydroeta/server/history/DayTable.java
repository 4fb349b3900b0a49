package org.hydroeta.server.history;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.server.api.ProblemException;
import org.springframework.jdbc.core.JdbcTemplate;

/** One change to one unit's rows of days. It lives within a transaction, and holds the unit's history locked. */
final class DayTable {

    private static final int BYTES_IN_A_BATCH = 2 << 20;
    private static final int DAYS_IN_A_BATCH = 500;

    private final JdbcTemplate jdbc;
    private final String unit;
    private final long revision;
    private final DayCodec codec = new DayCodec();
    private final List<Object[]> batch = new ArrayList<>();
    private int batchBytes;
    private long samplesGained;
    private boolean changed;

    DayTable(JdbcTemplate jdbc, String unit) {
        this.jdbc = jdbc;
        this.unit = unit;
        if (jdbc.queryForList("select 1 from unit where key = ? for key share", unit)
                .isEmpty()) {
            throw ProblemException.notFound("unit", unit);
        }
        jdbc.update("insert into history values (?, 0, 0) on conflict do nothing", unit);
        revision = 1
                + requireNonNull(jdbc.queryForObject(
                        "select revision from history where unit = ? for no key update", Long.class, unit));
    }

    static LocalDate dayOf(long stamp) {
        return LocalDate.ofEpochDay(Stamps.day(stamp));
    }

    /** The days that have a row, in order. */
    NavigableSet<LocalDate> days(LocalDate first, LocalDate last) {
        return new TreeSet<>(jdbc.query(
                "select day from history_day where unit = ? and day between ? and ?",
                (row, number) -> row.getObject(1, LocalDate.class),
                unit,
                first,
                last));
    }

    Optional<LocalDate> dayBefore(LocalDate day) {
        return Optional.ofNullable(jdbc.queryForObject(
                "select max(day) from history_day where unit = ? and day < ?", LocalDate.class, unit, day));
    }

    /** Valid until the next call. */
    Samples get(LocalDate day) {
        return codec.decode(requireNonNull(jdbc.queryForObject(
                "select packed from history_day where unit = ? and day = ?", byte[].class, unit, day)));
    }

    /** A copy of its own, as this change has left it; no entries if the day has no row. */
    Samples find(LocalDate day) {
        flush();
        return jdbc
                .query(
                        "select packed from history_day where unit = ? and day = ?",
                        (row, number) -> DayCodec.decodeOwn(row.getBytes(1)),
                        unit,
                        day)
                .stream()
                .findFirst()
                .orElse(new Samples(0));
    }

    /** What changes nothing, as a retry does, leaves results current. */
    void change(LocalDate day, Samples before, Samples after) {
        if (!after.sameAs(before)) {
            put(day, after, before.sampleCount());
        }
    }

    /** Writes a day in place of one that had {@code samplesBefore}. A day with no entry loses its row. */
    private void put(LocalDate day, Samples entries, int samplesBefore) {
        if (entries.size() == 0) {
            remove(day, samplesBefore);
            return;
        }
        int first = 0;
        int last = entries.size() - 1;
        while (first <= last && entries.isBreak(first)) {
            first++;
        }
        while (last > first && entries.isBreak(last)) {
            last--;
        }
        int samples = entries.sampleCount();
        byte[] packed = DayCodec.encode(entries);
        batch.add(new Object[] {
            unit,
            day,
            revision,
            samples,
            samples == 0 ? null : time(entries, first),
            samples == 0 ? null : time(entries, last),
            packed,
            IntStream.range(0, entries.size()).anyMatch(i -> !Double.isNaN(entries.headM(i)))
        });
        samplesGained += samples - samplesBefore;
        changed = true;
        batchBytes += packed.length;
        if (batchBytes >= BYTES_IN_A_BATCH || batch.size() >= DAYS_IN_A_BATCH) {
            flush();
        }
    }

    private static OffsetDateTime time(Samples entries, int i) {
        return Stamps.instant(entries.stamp(i)).truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
    }

    private void remove(LocalDate day, int samples) {
        jdbc.update("delete from history_day where unit = ? and day = ?", unit, day);
        samplesGained -= samples;
        changed = true;
    }

    private void flush() {
        jdbc.batchUpdate("""
                insert into history_day values (?, ?, ?, ?, ?::timestamptz, ?::timestamptz, ?, ?)
                on conflict (unit, day) do update set revision = excluded.revision, samples = excluded.samples,
                  first_sample_at = excluded.first_sample_at, last_sample_at = excluded.last_sample_at, packed = excluded.packed, has_head = excluded.has_head""", batch);
        batch.clear();
        batchBytes = 0;
    }

    /** Ends the change, and gives the number of samples that the history gained. */
    long finish() {
        flush();
        if (changed) {
            jdbc.update(
                    "update history set revision = ?, samples = samples + ? where unit = ?",
                    revision,
                    samplesGained,
                    unit);
        }
        return samplesGained;
    }
}

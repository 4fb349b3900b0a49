package org.hydroeta.server.history;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Makes samples of the readings that a historian sends one at a time, and in any order. The readings are kept as they
 * came, so the samples do not depend on how they were split into calls. In a block of readings, NaN is a quantity that
 * has not come, and {@link #BAD} one that came without a usable value.
 */
@Service
public class FedReadings {
    public static final double BAD = Double.POSITIVE_INFINITY;

    private static final List<ToDoubleBiFunction<Samples, Integer>> QUANTITIES =
            List.of(Samples::activeMw, Samples::reactiveMvar, Samples::voltageKv, Samples::headM);
    /** A reading's step comes from this many intervals on each side. */
    private static final int AROUND = 10;
    /** Or from this many, where polls were lost, as they are before an outage. */
    private static final int WIDELY = 60;

    private final JdbcTemplate jdbc;

    FedReadings(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Adds readings, which are in the order of time with no stamp twice.
     *
     * @param step in nanoseconds; 0 to take it from the spacing
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public void add(String unit, Samples readings, long step) {
        var table = new DayTable(jdbc, unit);
        var layers = new Layers(jdbc, unit);
        Entries.byDay(readings).forEach((day, arriving) -> {
            Samples before = jdbc
                    .query(
                            "select packed from feed_day where unit = ? and day between ? and ? order by day",
                            (row, number) -> DayCodec.decodeOwn(row.getBytes(1)),
                            unit,
                            day.minusDays(1),
                            day.plusDays(1))
                    .stream()
                    .reduce(new Samples(0), Entries::merge);
            Samples after = combine(before, arriving);
            Samples today = Entries.where(after, stamp -> Stamps.day(stamp) == day.toEpochDay());
            HistoryWriter.requireRoom(today);
            put(unit, day, today);
            LongPredicate near = near(after, arriving);
            amend(
                    table,
                    layers,
                    samples(Entries.where(before, near), step),
                    samples(Entries.where(after, near), step),
                    arriving);
        });
        layers.flush();
        table.finish();
    }

    private void put(String unit, LocalDate day, Samples readings) {
        jdbc.update(
                "insert into feed_day values (?, ?, ?) on conflict (unit, day) do update set packed = excluded.packed",
                unit,
                day,
                DayCodec.encode(readings));
    }

    /** Forgets the readings from {@code from} to just before {@code to}. */
    void delete(String unit, long from, long to) {
        LocalDate first = DayTable.dayOf(from);
        LocalDate last = DayTable.dayOf(to - 1);
        jdbc.update("delete from feed_day where unit = ? and day > ? and day < ?", unit, first, last);
        Stream.of(first, last)
                .distinct()
                .forEach(day -> jdbc.query(
                                "select packed from feed_day where unit = ? and day = ?",
                                (row, number) -> DayCodec.decodeOwn(row.getBytes(1)),
                                unit,
                                day)
                        .forEach(readings ->
                                put(unit, day, Entries.where(readings, stamp -> stamp < from || stamp >= to))));
    }

    /** What counts when a second value comes for one quantity and time. */
    public static double later(double kept, double arriving) {
        return Double.isNaN(arriving) || (arriving == BAD && !Double.isNaN(kept)) ? kept : arriving;
    }

    private static Samples combine(Samples kept, Samples arriving) {
        var changed = new Samples(arriving.size());
        for (int i = 0; i < arriving.size(); i++) {
            int at = Entries.find(kept, arriving.stamp(i));
            if (at < 0) {
                changed.add(arriving, i);
            } else {
                changed.add(
                        arriving.stamp(i),
                        0,
                        later(kept.activeMw(at), arriving.activeMw(i)),
                        later(kept.reactiveMvar(at), arriving.reactiveMvar(i)),
                        later(kept.voltageKv(at), arriving.voltageKv(i)),
                        Double.NaN,
                        later(kept.headM(at), arriving.headM(i)));
            }
        }
        return Entries.replace(kept, stamp -> Entries.has(changed, stamp), changed);
    }

    /** The stamps whose samples the arriving readings can change, and all that those samples depend on. */
    private static LongPredicate near(Samples all, Samples arriving) {
        long from = all.stamp(farthest(all, Entries.find(all, arriving.stamp(0)), -1));
        long to = all.stamp(farthest(all, Entries.find(all, arriving.stamp(arriving.size() - 1)), 1));
        return stamp -> stamp >= from && stamp <= to;
    }

    private static int farthest(Samples all, int start, int direction) {
        int distance = 0;
        for (var quantity : QUANTITIES) {
            int seen = 0;
            for (int i = start; i >= 0 && i < all.size() && seen <= 2 * WIDELY + 2; i += direction) {
                if (!Double.isNaN(quantity.applyAsDouble(all, i))) {
                    seen++;
                    distance = Math.max(distance, Math.abs(i - start));
                }
            }
        }
        return start + direction * distance;
    }

    private static Samples samples(Samples readings, long step) {
        var samples = new Samples(readings.size());
        Alignment.join(
                QUANTITIES.stream()
                        .map(quantity -> series(readings, quantity, step))
                        .toList(),
                (stamp, end, inForce) -> {
                    double[] values = Arrays.stream(inForce)
                            .mapToDouble(value -> value == null ? Double.NaN : value.number())
                            .toArray();
                    if (values[0] == BAD || values[1] == BAD || values[2] == BAD) {
                        samples.addBreak(stamp, end - stamp);
                    } else {
                        samples.add(
                                stamp,
                                end - stamp,
                                values[0],
                                values[1],
                                values[2],
                                Double.NaN,
                                values[3] == BAD ? Double.NaN : values[3]);
                    }
                });
        return samples;
    }

    private static Iterator<Alignment.Value> series(
            Samples readings, ToDoubleBiFunction<Samples, Integer> quantity, long step) {
        int[] rows = IntStream.range(0, readings.size())
                .filter(i -> !Double.isNaN(quantity.applyAsDouble(readings, i)))
                .toArray();
        long[] intervals = IntStream.range(1, rows.length)
                .mapToLong(k -> readings.stamp(rows[k]) - readings.stamp(rows[k - 1]))
                .toArray();
        return IntStream.range(0, rows.length)
                .mapToObj(k -> new Alignment.Value(
                        readings.stamp(rows[k]),
                        step > 0 ? step : stepOf(intervals, k),
                        quantity.applyAsDouble(readings, rows[k]),
                        0,
                        ""))
                .iterator();
    }

    private static long stepOf(long[] intervals, int reading) {
        return spacing(intervals, reading, AROUND).orElseGet(() -> {
            long wide = spacing(intervals, reading, WIDELY).orElse(Stamps.HOUR);
            // Where the rate changes, the slower readings keep their own.
            boolean steady = reading > 0
                    && reading < intervals.length
                    && 20 * Math.abs(intervals[reading] - intervals[reading - 1]) <= intervals[reading];
            return steady ? Math.max(wide, Math.min(Stamps.HOUR, intervals[reading])) : wide;
        });
    }

    /** The spacing that 80 % of the intervals around a reading share, within the 5 % that a poller's clock wanders. */
    private static OptionalLong spacing(long[] intervals, int reading, int reach) {
        long[] around = Arrays.copyOfRange(
                intervals, Math.max(0, reading - reach), Math.min(intervals.length, reading + reach));
        Arrays.sort(around);
        int sharing = 0;
        long longest = 0;
        for (long interval : around) {
            long median = around[around.length / 2];
            if (20 * Math.abs(interval - median) <= median) {
                sharing++;
                longest = interval;
            }
        }
        return sharing > 0 && 5 * sharing >= 4 * around.length ? OptionalLong.of(longest) : OptionalLong.empty();
    }

    /** Writes the samples that changed or came again. One that a file has since replaced stays, unless its power came again. */
    private static void amend(DayTable table, Layers layers, Samples old, Samples now, Samples arriving) {
        LongPredicate sent = stamp -> Entries.has(arriving, stamp) && !arriving.isBreak(Entries.find(arriving, stamp));
        Samples touched =
                Entries.where(Entries.merge(old, now), stamp -> sent.test(stamp) || !same(old, now, stamp, true));
        Entries.byDay(touched).forEach((day, stamps) -> {
            Samples stored = table.find(day);
            LongPredicate written = stamp -> Entries.has(stamps, stamp)
                    && (same(stored, old, stamp, false)
                            || (sent.test(stamp)
                                    && !(Entries.has(stored, stamp) && now.isBreak(Entries.find(now, stamp)))));
            table.change(day, stored, Entries.replace(stored, written, now));
            layers.forget(day, written);
            layers.amend(
                    day,
                    replaced -> Entries.replace(
                            replaced,
                            stamp -> Entries.has(stamps, stamp)
                                    && Entries.has(replaced, stamp)
                                    && same(replaced, old, stamp, false),
                            now));
        });
    }

    private static boolean same(Samples one, Samples other, long stamp, boolean inStepToo) {
        int i = Entries.find(one, stamp);
        int j = Entries.find(other, stamp);
        if (i < 0 || j < 0) {
            return i == j;
        }
        return (!inStepToo || one.step(i) == other.step(j))
                && QUANTITIES.stream()
                        .allMatch(quantity ->
                                Double.compare(quantity.applyAsDouble(one, i), quantity.applyAsDouble(other, j)) == 0);
    }
}

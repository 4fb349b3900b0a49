package org.hydroeta.server.history;

import java.time.LocalDate;
import java.util.List;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Samples;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Streams a unit's history out of PostgreSQL, a day at a time. */
@Service
public class HistoryReader {

    /** Takes a day's samples, which are valid during the call only, and the share of the period's days read so far. */
    @FunctionalInterface
    public interface DayVisitor {
        void visit(Samples day, double share);
    }

    /** The period's days, and the last one before them: its last sample may reach into the period. */
    private static final String DAYS = """
            from history_day where unit = :unit and day <= :last
            and day >= coalesce((select max(day) from history_day where unit = :unit and day < :first), :first)""";

    private static final int SAMPLES_IN_A_FETCH = 200_000;

    private final JdbcClient jdbc;

    HistoryReader(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Reads from one snapshot, whatever is imported meanwhile, and gives that snapshot's mark. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public HistoryMark read(String unit, Interval period, DayVisitor visitor) {
        record Size(LocalDate day, int samples) {}
        List<Size> days = inPeriod("select day, samples " + DAYS + " order by day", unit, period)
                .query((row, number) -> new Size(row.getObject(1, LocalDate.class), row.getInt(2)))
                .list();
        var codec = new DayCodec();
        int read = 0;
        while (read < days.size()) {
            int end = read;
            for (int samples = 0; end < days.size() && samples < SAMPLES_IN_A_FETCH; end++) {
                samples += days.get(end).samples() + 1;
            }
            List<byte[]> fetched = jdbc.sql(
                            "select packed from history_day where unit = ? and day between ? and ? order by day")
                    .params(unit, days.get(read).day(), days.get(end - 1).day())
                    .query((row, number) -> row.getBytes(1))
                    .list();
            for (byte[] packed : fetched) {
                visitor.visit(codec.decode(packed), (double) ++read / days.size());
            }
        }
        return mark(unit, period);
    }

    public HistoryMark mark(String unit, Interval period) {
        // An open end moves with any sample, however far away, so the whole history's mark stands for it.
        JdbcClient.StatementSpec query = period.from() == null || period.to() == null
                ? jdbc.sql("select revision, samples from history where unit = ?")
                        .param(unit)
                : inPeriod(
                        "select coalesce(max(revision), 0) as revision, coalesce(sum(samples), 0) as samples " + DAYS,
                        unit,
                        period);
        return query.query(HistoryMark.class).optional().orElse(new HistoryMark(0, 0));
    }

    boolean hasHead(String unit, Interval period) {
        return inPeriod("select coalesce(bool_or(has_head), false) " + DAYS, unit, period)
                .query(Boolean.class)
                .single();
    }

    public HistoryExtent extent(String unit) {
        return jdbc.sql("""
                select coalesce((select samples from history where unit = :unit), 0) as samples,
                  (select first_sample_at from history_day where unit = :unit and samples > 0 order by day limit 1) as first_sample_at,
                  (select last_sample_at from history_day where unit = :unit and samples > 0 order by day desc limit 1) as last_sample_at""").param("unit", unit).query(HistoryExtent.class).single();
    }

    private JdbcClient.StatementSpec inPeriod(String sql, String unit, Interval period) {
        return jdbc.sql(sql)
                .param("unit", unit)
                .param("first", DayTable.dayOf(period.fromStamp()))
                .param("last", DayTable.dayOf(period.toStamp() - 1));
    }
}

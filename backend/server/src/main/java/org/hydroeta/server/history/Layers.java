package org.hydroeta.server.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import org.hydroeta.engine.history.Samples;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * What each import did to each day: the stamps that it gave, and the entries that it replaced. Imports lie on each
 * other in the order of their numbers, and any one can be drawn out. The caller holds the unit's history locked.
 */
final class Layers {
    private record Layer(long id, LocalDate day, Samples given, Samples replaced) {}

    private static final int BYTES_IN_A_BATCH = 2 << 20;

    private final JdbcTemplate jdbc;
    private final String unit;
    private final List<Object[]> batch = new ArrayList<>();
    private int batchBytes;

    Layers(JdbcTemplate jdbc, String unit) {
        this.jdbc = jdbc;
        this.unit = unit;
    }

    void add(long id, LocalDate day, Samples before, Samples arriving) {
        var given = new Samples(arriving.size());
        for (int i = 0; i < arriving.size(); i++) {
            if (!arriving.isBreak(i) || !Entries.has(before, arriving.stamp(i))) {
                given.addBreak(arriving.stamp(i), 0);
            }
        }
        put(new Layer(id, day, given, Entries.where(before, stamp -> Entries.has(given, stamp))));
    }

    /** A deletion or a historian has had the last word on these stamps, so no undoing touches them. */
    void forget(LocalDate day, LongPredicate stamps) {
        for (Layer layer : of(day, 0)) {
            Samples given = Entries.where(layer.given, stamps.negate());
            if (given.size() < layer.given.size()) {
                put(new Layer(layer.id, day, given, Entries.where(layer.replaced, stamps.negate())));
            }
        }
    }

    /** Changes what lies under the imports, so that undoing one brings back the latest. */
    void amend(LocalDate day, UnaryOperator<Samples> change) {
        for (Layer layer : of(day, 0)) {
            Samples replaced = change.apply(layer.replaced);
            if (!replaced.sameAs(layer.replaced)) {
                put(new Layer(layer.id, day, layer.given, replaced));
            }
        }
    }

    void undo(long id, DayTable table) {
        for (LocalDate day : jdbc.query(
                "select day from import_day where import = ?",
                (row, number) -> row.getObject(1, LocalDate.class),
                id)) {
            List<Layer> layers = of(day, id);
            Layer undone = layers.get(0);
            Samples onTop = undone.given;
            for (Layer later : layers.subList(1, layers.size())) {
                Samples covered = Entries.where(onTop, stamp -> Entries.has(later.given, stamp));
                put(new Layer(
                        later.id,
                        day,
                        later.given,
                        Entries.replace(later.replaced, stamp -> Entries.has(covered, stamp), undone.replaced)));
                onTop = Entries.where(onTop, stamp -> !Entries.has(covered, stamp));
            }
            Samples own = onTop;
            Samples stored = table.find(day);
            table.change(day, stored, Entries.replace(stored, stamp -> Entries.has(own, stamp), undone.replaced));
        }
        jdbc.update("delete from import_day where import = ?", id);
    }

    private List<Layer> of(LocalDate day, long firstId) {
        flush();
        return jdbc.query(
                "select import, given, replaced from import_day where unit = ? and day = ? and import >= ? order by import",
                (row, number) -> new Layer(
                        row.getLong(1), day, DayCodec.decodeOwn(row.getBytes(2)), DayCodec.decodeOwn(row.getBytes(3))),
                unit,
                day,
                firstId);
    }

    private void put(Layer layer) {
        byte[] given = DayCodec.encode(layer.given);
        byte[] replaced = DayCodec.encode(layer.replaced);
        batch.add(new Object[] {layer.id, unit, layer.day, given, replaced});
        batchBytes += given.length + replaced.length + 1000;
        if (batchBytes > BYTES_IN_A_BATCH) {
            flush();
        }
    }

    void flush() {
        if (!batch.isEmpty()) {
            jdbc.batchUpdate(
                    "insert into import_day values (?, ?, ?, ?, ?) on conflict (import, day) do update set given = excluded.given, replaced = excluded.replaced",
                    batch);
            batch.clear();
            batchBytes = 0;
        }
    }
}

package org.hydroeta.server.feed;

import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.hydroeta.server.api.Rows;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Each unit's mapping, and what its feed last did. */
@Service
class Feeds {
    /**
     * A unit's feed.
     *
     * @param otherFields fields of the last lines for this unit that no signal names
     */
    record Feed(
            FeedMapping mapping,
            @Nullable Instant receivedAt,
            @Nullable Instant newestReadingAt,
            @Nullable Instant faultAt,
            @Nullable String fault,
            List<String> otherFields) {}

    private final JdbcClient jdbc;
    private final JsonMapper json;

    Feeds(JdbcClient jdbc, JsonMapper json) {
        this.jdbc = jdbc;
        this.json = json;
    }

    Feed get(String unit) {
        return jdbc.sql("select * from feed where unit = ?")
                .param(unit)
                .query((row, number) -> new Feed(
                        mapping(row.getString("mapping")),
                        Rows.instant(row, "received_at"),
                        Rows.instant(row, "newest_reading_at"),
                        Rows.instant(row, "fault_at"),
                        row.getString("fault"),
                        Rows.texts(row, "other_fields")))
                .optional()
                .orElse(new Feed(FeedMapping.NONE, null, null, null, null, List.of()));
    }

    private FeedMapping mapping(@Nullable String stored) {
        return stored == null ? FeedMapping.NONE : json.readValue(stored, FeedMapping.class);
    }

    void save(String unit, FeedMapping mapping) {
        String[] tags = mapping.signals().stream()
                .flatMap(signal -> signal.selectors(unit).stream())
                .toArray(String[]::new);
        jdbc.sql(
                        "insert into feed (unit, mapping, selectors) values (?, ?::jsonb, ?) on conflict (unit) do update set mapping = excluded.mapping, selectors = excluded.selectors")
                .param(unit)
                .param(json.writeValueAsString(mapping))
                .param(tags)
                .update();
    }

    /** The units that lines with these tags might be for. */
    NavigableMap<String, FeedMapping> candidates(Set<String> tags) {
        var found = new TreeMap<String, FeedMapping>();
        String[] keys = tags.stream()
                .filter(tag -> tag.startsWith("unit="))
                .map(tag -> tag.substring("unit=".length()))
                .toArray(String[]::new);
        jdbc.sql(
                        "select key, mapping from unit left join feed on unit = key where key = any(?) union select unit, mapping from feed where selectors && ?::text[]")
                .param(keys)
                .param(tags.toArray(String[]::new))
                .query(row -> {
                    found.put(row.getString(1), mapping(row.getString(2)));
                });
        return found;
    }

    void received(String unit, @Nullable Instant newest, @Nullable String fault, Set<String> otherFields) {
        jdbc.sql("""
                insert into feed (unit, received_at, newest_reading_at, fault_at, fault, other_fields)
                values (:unit, case when :newest::text is not null then now() end, :newest::timestamptz, case when :fault::text is not null then now() end, :fault, :others)
                on conflict (unit) do update set received_at = coalesce(excluded.received_at, feed.received_at),
                    newest_reading_at = coalesce(excluded.newest_reading_at, feed.newest_reading_at),
                    fault_at = coalesce(excluded.fault_at, feed.fault_at), fault = coalesce(excluded.fault, feed.fault), other_fields = excluded.other_fields""")
                .param("unit", unit)
                .param("newest", Objects.toString(newest, null))
                .param("fault", fault)
                .param("others", otherFields.toArray(String[]::new))
                .update();
    }
}

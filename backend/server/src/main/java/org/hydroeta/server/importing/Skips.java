package org.hydroeta.server.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rows that were left out, counted by reason. */
final class Skips {

    /**
     * The rows left out for one reason.
     *
     * @param lines the first few; for JSON, the samples' places in the list, from 1
     */
    record SkippedRows(String reason, long count, List<Long> lines) {}

    private static final int MOST_REASONS = 20;
    private static final int MOST_LINES = 10;

    private final Map<String, SkippedRows> byReason = new LinkedHashMap<>();
    private long total;

    void add(long line, String reason) {
        total++;
        String key = byReason.size() < MOST_REASONS || byReason.containsKey(reason) ? reason : "Other reasons";
        SkippedRows before = byReason.getOrDefault(key, new SkippedRows(key, 0, List.of()));
        List<Long> lines = before.count < MOST_LINES
                ? Stream.concat(before.lines.stream(), Stream.of(line)).toList()
                : before.lines;
        byReason.put(key, new SkippedRows(key, before.count + 1, lines));
    }

    long total() {
        return total;
    }

    List<SkippedRows> list() {
        return List.copyOf(byReason.values());
    }
}

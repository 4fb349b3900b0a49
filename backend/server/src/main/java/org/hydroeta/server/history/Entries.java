package org.hydroeta.server.history;

import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.hydroeta.engine.history.Samples;

/** Sets of entries, each in the order of time, with the stamp as the key. */
final class Entries {
    private Entries() {}

    /** Negative if no entry has the stamp. */
    static int find(Samples entries, long stamp) {
        int low = 0;
        int high = entries.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (entries.stamp(middle) == stamp) {
                return middle;
            }
            if (entries.stamp(middle) < stamp) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    static boolean has(Samples entries, long stamp) {
        return find(entries, stamp) >= 0;
    }

    static Samples where(Samples entries, LongPredicate stamps) {
        var kept = new Samples(0);
        for (int i = 0; i < entries.size(); i++) {
            if (stamps.test(entries.stamp(i))) {
                kept.add(entries, i);
            }
        }
        return kept;
    }

    /** Both sets. At a stamp that both have, the arriving entry counts, unless it is a break. */
    static Samples merge(Samples stored, Samples arriving) {
        var merged = new Samples(stored.size() + arriving.size());
        int kept = 0;
        for (int i = 0; i < arriving.size(); i++) {
            while (kept < stored.size() && stored.stamp(kept) < arriving.stamp(i)) {
                merged.add(stored, kept++);
            }
            boolean sameStamp = kept < stored.size() && stored.stamp(kept) == arriving.stamp(i);
            if (sameStamp && arriving.isBreak(i)) {
                merged.add(stored, kept);
            } else {
                merged.add(arriving, i);
            }
            kept += sameStamp ? 1 : 0;
        }
        while (kept < stored.size()) {
            merged.add(stored, kept++);
        }
        return merged;
    }

    /** The stored entries, with those at some stamps taken from another set, or gone if that has none. */
    static Samples replace(Samples stored, LongPredicate stamps, Samples from) {
        return merge(where(stored, stamps.negate()), where(from, stamps));
    }

    /** By UTC day. */
    static NavigableMap<LocalDate, Samples> byDay(Samples entries) {
        var days = new TreeMap<LocalDate, Samples>();
        for (int i = 0; i < entries.size(); i++) {
            days.computeIfAbsent(DayTable.dayOf(entries.stamp(i)), unused -> new Samples(0))
                    .add(entries, i);
        }
        return days;
    }
}

package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import org.hydroeta.server.importing.ImportOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** Finds the order of day, month and year: the only one that makes every date real, or under which time runs on without jumps. */
final class DateOrders {

    private static final int MOST_DATES = 100_000;

    private final Map<DateOrder, NavigableSet<Long>> days = new EnumMap<>(DateOrder.class);
    private String lastDate = "none";
    private boolean seen;

    DateOrders() {
        Arrays.stream(DateOrder.values()).forEach(order -> days.put(order, new TreeSet<>()));
    }

    /** Two digits are a year up to the next. */
    static int fullYear(int year) {
        return year >= 100
                ? year
                : year + (2000 + year <= Year.now(ZoneOffset.UTC).getValue() + 1 ? 2000 : 1900);
    }

    /** Takes the three numbers as they are written. */
    static @Nullable LocalDate date(DateOrder order, int first, int second, int third) {
        int year = fullYear(order == DateOrder.YMD ? first : third);
        int month = order == DateOrder.MDY ? first : second;
        int day = switch (order) {
            case DMY -> first;
            case MDY -> second;
            case YMD -> third;
        };
        boolean real = year >= 1951
                && year <= 2197
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return real ? LocalDate.of(year, month, day) : null;
    }

    void see(String cell) {
        if (cell.startsWith(lastDate)) {
            return;
        }
        Matcher written = Spellings.DATE.matcher(Spellings.inDigits(cell, null));
        if (!written.matches()
                || written.group(1).length() == 4
                || written.group(3).matches("00\\d\\d")) {
            return;
        }
        lastDate = cell.startsWith(written.group().substring(0, written.end(3)) + " ")
                ? cell.substring(0, written.end(3) + 1)
                : "none";
        var dates = new EnumMap<DateOrder, Long>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            LocalDate date = date(
                    order,
                    Integer.parseInt(written.group(1)),
                    Integer.parseInt(written.group(2)),
                    Integer.parseInt(written.group(3)));
            if (date != null && (order != DateOrder.YMD || written.group(3).length() < 4)) {
                dates.put(order, date.toEpochDay());
            }
        }
        // A date that fits no order that is left is for the reader to name, with its line.
        if (dates.keySet().stream().anyMatch(days::containsKey)) {
            seen = true;
            days.keySet().retainAll(dates.keySet());
            days.forEach((order, known) -> {
                if (known.size() < MOST_DATES) {
                    known.add(dates.get(order));
                }
            });
        }
    }

    /** Whether more dates could not change the answer. */
    boolean isSettled() {
        return !seen || days.size() == 1;
    }

    @Nullable
    DateOrder order() {
        if (!seen) {
            return null;
        }
        boolean alike = Set.copyOf(days.values()).size() == 1
                && (days.size() == 1 || days.values().stream().allMatch(some -> some.size() == 1));
        List<DateOrder> running = days.entrySet().stream()
                .filter(entry -> alike || runsOn(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        return alike || running.size() == 1 ? running.get(0) : null;
    }

    /** Under a wrong order, the next day is at least four weeks away. */
    private static boolean runsOn(NavigableSet<Long> some) {
        LongSummaryStatistics gaps = some.tailSet(some.first(), false).stream()
                .mapToLong(day -> day - requireNonNull(some.lower(day)))
                .summaryStatistics();
        return gaps.getMin() == 1 && gaps.getMax() <= 7;
    }
}

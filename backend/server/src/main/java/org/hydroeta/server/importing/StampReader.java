package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.ImportOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date of three numbers with a four-digit year, then perhaps a 24-hour time and an offset. It is written by
 * hand because it runs for every row, and {@code DateTimeFormatter} would take most of an import's time.
 */
final class StampReader {

    static final long UNREADABLE = Long.MIN_VALUE;
    static final String EXAMPLE = "2025-01-31 14:00 or 2025-01-31T14:00:00Z";

    private static final Pattern DATE =
            Pattern.compile("(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|(\\d\\d?)[-/.](\\d\\d?)[-/.]\\d{4})(\\D.*)?");
    private static final Pattern OFFSET =
            Pattern.compile(" ?(?:Z|UTC|GMT)?(?:([-+])(\\d\\d?)(?::?(\\d\\d))?)?", Pattern.CASE_INSENSITIVE);
    private static final int FIRST_YEAR = 1951;
    private static final int LAST_YEAR = 2197;

    private final WallClock clock;
    private final @Nullable DateOrder order;
    private final boolean stampIsStated;

    private CharSequence text = "";
    private int at;
    private boolean usedZone;

    private int lastDate = -1;
    private long lastMidnight;
    private String lastSuffix = "Z";
    private long lastOffset;

    StampReader(WallClock clock, @Nullable DateOrder order, boolean stampIsStated) {
        this.clock = clock;
        this.order = order;
        this.stampIsStated = stampIsStated;
    }

    static boolean looksLikeDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    /** The order that some cells show, by a day above 12. */
    static @Nullable DateOrder orderOf(List<String> cells) {
        for (String cell : cells) {
            Matcher date = DATE.matcher(cell);
            if (date.matches() && date.group(2) == null) {
                return DateOrder.YMD;
            }
            if (date.matches() && (Integer.parseInt(date.group(2)) > 12) != (Integer.parseInt(date.group(3)) > 12)) {
                return Integer.parseInt(date.group(2)) > 12 ? DateOrder.DMY : DateOrder.MDY;
            }
        }
        return null;
    }

    /** Whether any time so far came without an offset of its own. */
    boolean usedZone() {
        return usedZone;
    }

    long read(CharSequence cell) {
        text = cell;
        at = 0;
        long midnight = date();
        long time = midnight == UNREADABLE ? UNREADABLE : timeOfDay();
        if (time == UNREADABLE) {
            return UNREADABLE;
        }
        if (at == text.length()) {
            usedZone = true;
            return clock.instant(midnight + time);
        }
        long offset = offset();
        return offset == UNREADABLE ? UNREADABLE : midnight + time - offset;
    }

    private long date() {
        int first = number(4);
        boolean yearFirst = at == 4;
        char separator = peek();
        if (first < 0 || (separator != '-' && separator != '/' && separator != '.')) {
            return UNREADABLE;
        }
        at++;
        int second = number(2);
        int third = second >= 0 && skip(separator) ? number(yearFirst ? 2 : 4) : -1;
        int year = yearFirst ? first : third;
        if (third < 0 || year < FIRST_YEAR || year > LAST_YEAR || (!yearFirst && first > 99)) {
            return UNREADABLE;
        }
        if (yearFirst) {
            return midnight(year, second, third);
        }
        if (order != DateOrder.DMY && order != DateOrder.MDY) {
            throw new InvalidInputException(
                    "dateOrder",
                    Quotes.of(text) + " may have the day or the month first. Set dateOrder to DMY or MDY.");
        }
        long midnight = order == DateOrder.DMY ? midnight(year, second, first) : midnight(year, first, second);
        if (midnight == UNREADABLE) {
            throw new InvalidInputException(
                    "dateOrder",
                    Quotes.of(text) + " is no date in the order " + order + ". Set dateOrder, or correct the row.");
        }
        return midnight;
    }

    private long midnight(int year, int month, int day) {
        int date = (year * 100 + month) * 100 + day;
        if (date != lastDate) {
            if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
                return UNREADABLE;
            }
            lastDate = date;
            lastMidnight = LocalDate.of(year, month, day).toEpochDay() * Stamps.DAY;
        }
        return lastMidnight;
    }

    private long timeOfDay() {
        if (at == text.length()) {
            return 0;
        }
        int dateEnd = at;
        while (peek() == 'T' || peek() == ' ' || peek() == ',') {
            at++;
        }
        int hour = at > dateEnd ? number(2) : -1;
        int minute = hour >= 0 && skip(':') ? number(2) : -1;
        int second = minute >= 0 && skip(':') ? number(2) : 0;
        long time = ((hour * 60L + minute) * 60 + second) * Stamps.SECOND + fraction();
        if (minute < 0 || minute > 59 || second < 0 || second > 59 || time > Stamps.DAY) {
            return UNREADABLE;
        }
        if (time == Stamps.DAY && !stampIsStated) {
            throw new InvalidInputException(
                    "stamp",
                    Quotes.of(text)
                            + " suggests that a time marks the end of its interval. Set stamp to END, or to START if it does not.");
        }
        return time;
    }

    private long fraction() {
        long nanos = 0;
        if (skip('.') || skip(',')) {
            for (long place = Stamps.SECOND / 10; isDigit(peek()); place /= 10) {
                nanos += place * (text.charAt(at++) - '0');
            }
        }
        return nanos;
    }

    private long offset() {
        boolean asBefore = text.length() - at == lastSuffix.length();
        for (int i = 0; asBefore && i < lastSuffix.length(); i++) {
            asBefore = text.charAt(at + i) == lastSuffix.charAt(i);
        }
        if (!asBefore) {
            String suffix = text.subSequence(at, text.length()).toString();
            Matcher offset = OFFSET.matcher(suffix);
            if (!offset.matches()) {
                return UNREADABLE;
            }
            int hours = Integer.parseInt(requireNonNullElse(offset.group(2), "0"));
            int minutes = Integer.parseInt(requireNonNullElse(offset.group(3), "0"));
            if (hours > 18 || minutes > 59) {
                return UNREADABLE;
            }
            lastSuffix = suffix;
            lastOffset = ("-".equals(offset.group(1)) ? -60L : 60L) * (60 * hours + minutes) * Stamps.SECOND;
        }
        return lastOffset;
    }

    /** −1 if there is no digit here. */
    private int number(int mostDigits) {
        int start = at;
        int value = 0;
        while (at - start < mostDigits && isDigit(peek())) {
            value = 10 * value + text.charAt(at++) - '0';
        }
        return at == start ? -1 : value;
    }

    private boolean skip(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}

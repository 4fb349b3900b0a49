package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.ImportOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date of three numbers, then perhaps a time of day and a zone. It is written by hand because it runs for every
 * row, and {@code DateTimeFormatter} would take most of an import's time.
 */
final class StampReader {
    static final long UNREADABLE = Long.MIN_VALUE;
    static final String EXAMPLE = "2025-01-31 14:00 or 2025-01-31T14:00:00Z";

    private static final Pattern OFFSET = Pattern.compile(
            " ?\\(?(?:Z|UTC|GMT)?(?:([-+])(\\d\\d?)(?::?(\\d\\d))?)?\\)?(?:\\[[\\w/+-]+])?", Pattern.CASE_INSENSITIVE);
    private static final Pattern HALF_DAY = Pattern.compile(" ?([ap])\\.? ?m\\b\\.?", Pattern.CASE_INSENSITIVE);
    /** "14:00 - 15:00" stands for its start. Without spaces or a date, it would be an offset. */
    private static final Pattern RANGE_END =
            Pattern.compile("(?: [-–] |–|-\\d+[-/.]\\d).*?(\\(?(?:UTC|GMT).*)?| Uhr| ?h");

    private final WallClock clock;
    private final @Nullable DateOrder order;
    private final Spellings spellings;
    private CharSequence text = "";
    private int at;
    private boolean usedZone;
    private int lastDate = -1;
    private long lastMidnight;
    private String lastSuffix = "Z";
    private long lastOffset;
    private long previousMidnight;
    private long previousTime;
    private boolean dayHadZero;
    private boolean closed;
    private boolean closesDays;

    /** Whether a midnight was written as 24:00, and whether one was written as 00:00. */
    boolean saw24;

    boolean saw0;

    StampReader(WallClock clock, @Nullable DateOrder order, List<String> numbers) {
        this.clock = clock;
        this.order = order;
        spellings = new Spellings(order, numbers);
    }

    /** Whether any time so far came without an offset of its own. */
    boolean usedZone() {
        return usedZone;
    }

    long read(CharSequence cell) {
        long stamp = readPlain(cell);
        return stamp == UNREADABLE ? readPlain(spellings.plain(cell.toString())) : stamp;
    }

    /** The date alone. */
    @Nullable
    LocalDate readDate(CharSequence cell) {
        text = spellings.plain(cell.toString());
        at = 0;
        long midnight = date();
        usedZone = true;
        return midnight == UNREADABLE ? null : LocalDate.ofEpochDay(Stamps.day(midnight));
    }

    private long readPlain(CharSequence cell) {
        text = cell;
        at = 0;
        long midnight = date();
        long time = midnight == UNREADABLE ? UNREADABLE : timeOfDay();
        if (time == UNREADABLE) {
            return UNREADABLE;
        }
        if (peek() != '\0' && peek() != 'Z' && peek() != '+') {
            Matcher range = RANGE_END.matcher(text).region(at, text.length());
            at = !range.matches() ? at : range.group(1) == null ? text.length() : range.start(1);
        }
        time = midnightAsEnd(midnight, time);
        if (at < text.length()) {
            long offset = offset();
            return offset == UNREADABLE ? UNREADABLE : midnight + time - offset;
        }
        usedZone = true;
        return clock.instant(midnight + time);
    }

    private long date() {
        int first = number(4);
        boolean yearFirst = at == 4;
        char separator = peek();
        if (first < 0 || at == 3 || (separator != '-' && separator != '/' && separator != '.')) {
            return UNREADABLE;
        }
        at++;
        int second = number(2);
        int beforeThird = at;
        int third = second >= 0 && skip(separator) ? number(yearFirst ? 2 : 4) : -1;
        // 0001 is no short way to write 2001: some systems write it for no date at all.
        boolean paddedYear = yearFirst ? first < 100 : third < 100 && at - beforeThird > 3;
        if (third < 0 || isDigit(peek()) || paddedYear) {
            return UNREADABLE;
        }
        int written = yearFirst ? (first * 100 + second) * 100 + third : -((third * 100 + second) * 100 + first) - 2;
        if (written != lastDate) {
            LocalDate date =
                    yearFirst ? DateOrders.date(DateOrder.YMD, first, second, third) : inOrder(first, second, third);
            if (date == null) {
                return UNREADABLE;
            }
            lastDate = written;
            lastMidnight = date.toEpochDay() * Stamps.DAY;
        }
        return lastMidnight;
    }

    private LocalDate inOrder(int first, int second, int third) {
        if (order == null || (order == DateOrder.YMD && third > 99)) {
            throw new InvalidInputException(
                    "dateOrder",
                    Quotes.of(text) + " may have the day or the month first. Set dateOrder to DMY or MDY"
                            + (third > 99 ? "." : ", or to YMD if the year is first."));
        }
        return Fields.needed(
                DateOrders.date(order, first, second, third),
                "dateOrder",
                Quotes.of(text) + " is no date in the order " + order + ". Set dateOrder, or correct the row.");
    }

    private long timeOfDay() {
        if (at == text.length()) {
            return 0;
        }
        int dateEnd = at;
        while (peek() == 'T' || peek() == ' ' || peek() == ',' || peek() == '_') {
            at++;
        }
        int hour = at > dateEnd ? number(2) : -1;
        char mark = peek();
        boolean hasMinutes = hour >= 0 && (skip(':') || skip('.') || skip('h'));
        int minute = hasMinutes ? number(2) : 0;
        int second = hasMinutes && skip(mark) ? number(2) : 0;
        long nanos = fraction();
        if (peek() != '\0' && peek() != 'Z' && peek() != '+') {
            Matcher half = HALF_DAY.matcher(text).region(at, text.length());
            if (half.lookingAt() && hour >= 0 && hour <= 12) {
                hour = hour % 12 + (half.group(1).equalsIgnoreCase("p") ? 12 : 0);
                hasMinutes = true;
                at = half.end();
            }
        }
        long time = ((hour * 60L + minute) * 60 + second) * Stamps.SECOND + nanos;
        if (!hasMinutes || minute < 0 || minute > 59 || second < 0 || second > 59 || time > Stamps.DAY) {
            return UNREADABLE;
        }
        return time;
    }

    /** Some exports close a day with 00:00 under that day's own date. */
    private long midnightAsEnd(long midnight, long time) {
        closesDays |= closed && midnight > previousMidnight;
        boolean sameDay = midnight == previousMidnight;
        closed = sameDay && time == 0 && !dayHadZero && previousTime >= 22 * Stamps.HOUR;
        dayHadZero = time == 0 || (sameDay && dayHadZero);
        previousMidnight = midnight;
        previousTime = time;
        long meant = closed && clock.marksEnds ? Stamps.DAY : time;
        saw24 |= meant == Stamps.DAY;
        saw0 |= meant == 0;
        return meant;
    }

    boolean closesDaysWithZero() {
        return closesDays || closed;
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
            long found = offset.matches() ? written(offset) : clock.offsetNamed(suffix.strip());
            if (found == UNREADABLE) {
                return UNREADABLE;
            }
            lastSuffix = suffix;
            lastOffset = found;
        }
        return lastOffset;
    }

    private static long written(Matcher offset) {
        int hours = Integer.parseInt(requireNonNullElse(offset.group(2), "0"));
        int minutes = Integer.parseInt(requireNonNullElse(offset.group(3), "0"));
        return hours > 18 || minutes > 59
                ? UNREADABLE
                : ("-".equals(offset.group(1)) ? -60L : 60L) * (60 * hours + minutes) * Stamps.SECOND;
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

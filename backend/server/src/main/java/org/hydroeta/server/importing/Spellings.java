package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.server.importing.ImportOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** Rewrites the rarer spellings of a time, with month names or as one number, into those that {@link StampReader} reads. */
final class Spellings {
    static final Pattern DATE = Pattern.compile("(\\d{4}|\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4}|\\d\\d?)(\\D.*)?");
    static final Pattern NUMBER = Pattern.compile("[2-7]\\d{4}([.,]\\d{1,20})?|[1-9]\\d{7,18}([.,]\\d{1,9})?");

    private static final String GAP = "(?:[-/.,' ]| de )*";
    private static final String WEEKDAY = "(?:\\p{L}{2,12}(?:-feira)?[.,]* +)??";
    private static final String MONTH = "(?<month>\\p{L}{3,12})";
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er)?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)(?<rest>(?:[ ,:T].*)?)";
    private static final List<Pattern> NAMED = Stream.of(
                    WEEKDAY + DAY + GAP + MONTH + GAP + YEAR,
                    WEEKDAY + MONTH + " " + DAY + "(?<rest> \\d\\d:[\\d:]+(?: [A-Z]+)?) (?<year>\\d{4})",
                    WEEKDAY + MONTH + GAP + DAY + "[-/., ]+" + YEAR,
                    "(?<year>\\d{4})" + GAP + MONTH + GAP + DAY + "(?<rest>(?:[ ,T].*)?)")
            .map(Pattern::compile)
            .toList();
    private static final Pattern AFTER_WEEKDAY =
            Pattern.compile("\\p{L}{2,12}[.,]* +(\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d.*|\\d{4}-.*)");
    private static final Pattern EAST_ASIAN = Pattern.compile("(\\d{4})年(\\d\\d?)月(\\d\\d?)日 ?(.*)");
    private static final Pattern COMPACT = Pattern.compile(
            "((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)(?:[T _]?([0-2]\\d)(?::?(\\d\\d))?(?::?(\\d\\d))?(Z|[-+][\\d:]+)?)?");
    private static final Map<String, Integer> MONTHS = months();
    private static final int LONGEST = 80;

    private final @Nullable DateOrder order;
    private final long serialNanos;

    /** Numbers are times only if {@code numbers}, the column's first cells, has some. */
    Spellings(@Nullable DateOrder order, List<String> numbers) {
        this.order = order;
        int decimals = numbers.stream()
                .mapToInt(cell -> cell.replaceFirst("^\\d*[.,]?", "").length())
                .max()
                .orElse(-1);
        // A serial with few decimals is a rounded time: 0.0417 of a day is 01:00.
        serialNanos = decimals < 0
                ? 0
                : decimals < 5 ? 60 * Stamps.SECOND : decimals < 9 ? Stamps.SECOND : Stamps.SECOND / 1000;
    }

    /** Whole names and their first three letters or more, in the main languages of hydro countries. 0 where two months share one. */
    private static Map<String, Integer> months() {
        var months = new HashMap<String, Integer>();
        for (String language : "en fr de de-AT es pt it nb sv tr ro ru pl id".split(" ", -1)) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                    String name = Header.fold(month.getDisplayName(style, Locale.forLanguageTag(language)))
                            .replace(".", "");
                    IntStream.rangeClosed(3, name.length())
                            .forEach(length -> months.merge(
                                    name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0));
                }
            }
        }
        months.put("mrz", 3);
        return Map.copyOf(months);
    }

    static boolean looksLikeDate(String cell) {
        return DATE.matcher(inDigits(cell, null)).matches()
                && !NUMBER.matcher(cell).matches();
    }

    /** The cell with its date as three numbers, if it has one. */
    static String inDigits(String text, @Nullable DateOrder order) {
        if (text.length() > LONGEST || text.length() < 6) {
            return text;
        }
        String cell = text.replaceAll("\\h+", " ").replaceFirst("^(\\d\\d?\\.) (\\d\\d?\\.) ", "$1$2");
        if (DATE.matcher(cell).matches()) {
            return cell;
        }
        for (Pattern pattern : NAMED) {
            Matcher date = pattern.matcher(cell);
            int month = date.matches() ? MONTHS.getOrDefault(Header.fold(date.group("month")), 0) : 0;
            if (month > 0 && !date.group("year").matches("00\\d\\d")) {
                int year = Integer.parseInt(date.group("year"));
                int day = Integer.parseInt(date.group("day"));
                boolean yearFirst = order == DateOrder.YMD && year < 100;
                return DateOrders.fullYear(yearFirst ? day : year) + "-" + month + "-" + (yearFirst ? year : day)
                        + date.group("rest").replaceFirst("^:", " ");
            }
        }
        Matcher compact = COMPACT.matcher(cell);
        if (compact.matches()) {
            return compact.replaceFirst("$1-$2-$3")
                    + (compact.reset().matches() && compact.group(4) == null
                            ? ""
                            : " " + compact.group(4) + ":" + requireNonNullElse(compact.group(5), "00") + ":"
                                    + requireNonNullElse(compact.group(6), "00")
                                    + requireNonNullElse(compact.group(7), ""));
        }
        Matcher asian = EAST_ASIAN.matcher(cell);
        Matcher weekday = AFTER_WEEKDAY.matcher(cell);
        return asian.matches()
                ? asian.replaceFirst("$1-$2-$3 $4").strip()
                : weekday.matches() ? weekday.group(1) : cell;
    }

    String plain(String cell) {
        boolean compact = COMPACT.matcher(cell).matches() && (cell.length() != 10 || cell.compareTo("2") > 0);
        if (compact || !NUMBER.matcher(cell).matches()) {
            return inDigits(cell, order);
        }
        var number = new BigDecimal(cell.replace(',', '.'));
        int digits = number.precision() - number.scale();
        if (serialNanos == 0 || (digits > 5 && digits < 9) || cell.matches("[5-9]\\d{18}.*")) {
            return cell;
        }
        if (digits == 5) {
            long steps = Math.round(number.doubleValue() * Stamps.DAY / serialNanos);
            return LocalDateTime.of(1899, 12, 30, 0, 0)
                    .plus(Duration.ofNanos(serialNanos).multipliedBy(steps))
                    .toString();
        }
        // Since 1973, seconds have 9 or 10 digits, milliseconds 12 or 13, and so on.
        return Stamps.instant(number.movePointRight(9 - (digits - 8) / 3 * 3).longValue())
                .toString();
    }
}

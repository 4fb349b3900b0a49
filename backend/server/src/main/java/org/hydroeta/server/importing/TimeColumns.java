package org.hydroeta.server.importing;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The columns that give a row's time.
 *
 * @param date one column, or year, month and day
 * @param clock none, the time of day or a period's number, or hour and minute
 * @param numbered whether {@code clock} numbers the day's periods
 */
record TimeColumns(List<Header> date, List<Header> clock, boolean numbered) {
    private static final Pattern TIME = Pattern.compile(
            "t|ts|time|timestamp|datetime|date|day|epoch|unix|serial|zeit\\w*|datum|dat[ao]|fecha|hora|horodatage|temps|tid|tarih|время|дата|时间|日期");
    private static final Pattern PERIOD =
            Pattern.compile("hour|he|hr|h|hora|heure|stunde|ora|time|saat|час|period[eo]?|interval|tp|block|slot");
    private static final Pattern CLOCK = Pattern.compile(
            "\\d\\d?[:h]\\d\\d([:.]\\d+)*( ?[ap]\\.? ?m\\.?)?( ?[-–] ?\\d\\d?:\\d\\d)?|\\d\\d? ?[ap]m",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBER =
            Pattern.compile("(?:HE ?|H|TP)?(\\d{1,3})(?::00)?[ *XAB]*", Pattern.CASE_INSENSITIVE);
    private static final Pattern WITH_TIME = Pattern.compile(".*\\d[ T]\\d\\d?[:.h]\\d\\d.*");
    private static final Pattern MIDNIGHT = Pattern.compile("[ T](0?0:00(:00)?(\\.0+)?|12:00(:00)? AM)$");

    static TimeColumns of(TableHead head, ImportOptions options) {
        Fields.require(
                !head.rows().isEmpty(),
                "",
                "There is no row after the header in line " + head.lastLine() + ". Export a period that has data.");
        List<Header> date = date(head, options.time());
        String chosen = options.timeOfDay();
        boolean whole = head.cells(date.get(0)).stream()
                .anyMatch(cell -> WITH_TIME
                                .matcher(MIDNIGHT.matcher(cell).replaceFirst(""))
                                .matches()
                        || cell.matches("\\d{9,}.*|\\d{5}[.,]\\d*[1-9]\\d*"));
        if (chosen == null ? whole || PeriodColumns.of(head).isPresent() : chosen.equalsIgnoreCase(Channels.NONE)) {
            return new TimeColumns(date, List.of(), false);
        }
        List<Header> found = chosen != null
                ? List.of(Header.named(head.headers(), "timeOfDay", chosen))
                : Header.preferring(
                        head.where(header -> !date.contains(header)
                                && head.holds(
                                        header,
                                        header.hasWord(PERIOD)
                                                ? CLOCK.asMatchPredicate()
                                                        .or(NUMBER.asMatchPredicate())
                                                        .or(cell -> cell.matches("\\d\\d\\.\\d\\d"))
                                                : CLOCK.asMatchPredicate())),
                        header -> head.holds(header, CLOCK.asMatchPredicate()));
        if (found.isEmpty()) {
            return new TimeColumns(date, List.of(), false);
        }
        Header clock =
                Header.only(Header.preferring(found, header -> !header.marksEnd()), "timeOfDay", "the time of day");
        List<Header> minute = head.where(header -> header.phrase().matches("min|minut[eo]s?"));
        boolean numbered = minute.isEmpty()
                && head.holds(clock, NUMBER.asMatchPredicate())
                && (!head.holds(clock, CLOCK.asMatchPredicate())
                        || (clock.phrase().matches("hour ?end(ing)?|he")
                                && head.cells(clock).stream().noneMatch(cell -> cell.matches(".*:(?!00).*|0?0:00"))));
        return new TimeColumns(
                date,
                Stream.concat(
                                Stream.of(clock),
                                minute.stream().limit(head.holds(clock, CLOCK.asMatchPredicate()) ? 0 : 1))
                        .toList(),
                numbered);
    }

    private static List<Header> date(TableHead head, @Nullable String chosen) {
        if (chosen != null) {
            return List.of(Header.named(head.headers(), "time", chosen));
        }
        List<Header> found = head.where(header -> head.holds(header, Spellings::looksLikeDate));
        if (found.isEmpty()) {
            found = head.where(
                    header -> header.hasWord(TIME) && head.holds(header, Spellings.NUMBER.asMatchPredicate()));
        }
        if (found.isEmpty()) {
            List<Header> parts = Stream.of(
                            "year|jahr|ano|annee|anno|ar",
                            "month|monat|mes|mois|mese|maned",
                            "day|tag|dia|jour|giorno|dag")
                    .flatMap(name -> head.where(header -> header.phrase().matches(name)).stream()
                            .limit(1))
                    .toList();
            Fields.require(
                    parts.size() == 3,
                    "time",
                    "From line " + (head.lastLine() + 1)
                            + " on, no column holds a time that can be read. Write times as " + StampReader.EXAMPLE
                            + ", or set time to a column of epoch times or serials.");
            return parts;
        }
        found = Header.preferring(found, header -> head.holds(header, WITH_TIME.asMatchPredicate()));
        found = Header.preferring(
                Header.preferring(found, header -> !header.marksEnd()),
                header -> header.zone().isPresent());
        return List.of(Header.only(found, "time", "the time"));
    }

    List<Header> all() {
        return Stream.concat(date.stream(), clock.stream()).toList();
    }

    CharSequence dateOf(Row row) {
        return date.size() == 1
                ? row.cell(date.get(0).index())
                : date.stream().map(part -> row.cell(part.index())).collect(joining("-"));
    }

    /** The date with the time of day. */
    CharSequence textOf(Row row) {
        if (clock.isEmpty()) {
            return dateOf(row);
        }
        String time = clock.stream().map(part -> row.cell(part.index())).collect(joining(":"));
        String day = MIDNIGHT.matcher(dateOf(row)).replaceFirst("");
        return (day.matches("\\d{5}")
                        ? LocalDate.of(1899, 12, 30)
                                .plusDays(Long.parseLong(day))
                                .toString()
                        : Spellings.inDigits(day, null))
                + " " + time.replaceFirst(" ?[-–] ?\\d\\d?:\\d\\d$", "");
    }

    /** The period's number, or −1. */
    int numberOf(Row row) {
        Matcher number = NUMBER.matcher(row.cell(clock.get(0).index()));
        return number.matches() ? Integer.parseInt(number.group(1)) : -1;
    }
}

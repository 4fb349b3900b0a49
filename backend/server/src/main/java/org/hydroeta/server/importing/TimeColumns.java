package org.hydroeta.server.importing;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.table.Row;

/**
 * The columns that give a row's time.
 *
 * @param date one column, or year, month and day
 * @param clock none, the time of day or a period's number, or hour and minute
 * @param suffixes AM or PM, and the zone
 * @param perHour 0 unless {@code clock} numbers the day's periods; above 1 if it is an hour and a part of that hour
 */
record TimeColumns(List<Header> date, List<Header> clock, List<Header> suffixes, int perHour) {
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
        List<Header> date = date(head, options);
        List<Header> suffixes = Stream.concat(
                        head.where(header -> head.holds(header, cell -> cell.matches("(?i)[ap]m"))).stream()
                                .limit(1),
                        head
                                .where(header -> header.hasWord(NamedZone.COLUMN)
                                        && head.holds(
                                                header,
                                                cell -> cell.matches(
                                                        "Z|UTC.*|GMT.*|[A-Z]{2,3}T|[-+]\\d\\d?(:?\\d\\d)?")))
                                .stream()
                                .limit(1))
                .toList();
        String chosen = options.timeOfDay();
        boolean whole = head.cells(date.get(0)).stream()
                .anyMatch(cell -> WITH_TIME
                                .matcher(MIDNIGHT.matcher(cell).replaceFirst(""))
                                .matches()
                        || cell.matches("\\d{9,}.*|\\d{5}[.,]\\d*[1-9]\\d*"));
        if (chosen == null ? whole || PeriodColumns.of(head).isPresent() : chosen.equalsIgnoreCase(Channels.NONE)) {
            return new TimeColumns(date, List.of(), suffixes, 0);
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
                                                        .or(cell -> cell.matches("\\d\\d\\.?\\d\\d"))
                                                : CLOCK.asMatchPredicate())),
                        header -> head.holds(header, CLOCK.asMatchPredicate()));
        if (found.isEmpty()) {
            return new TimeColumns(date, List.of(), suffixes, 0);
        }
        if (found.size() == 2
                && found.get(0).phrase().matches(".*hour.*")
                && found.get(1).phrase().matches(".*interval")
                && head.holds(found.get(1), cell -> cell.matches("\\d\\d?"))) {
            int parts = head.cells(found.get(1)).stream()
                    .filter(cell -> cell.matches("\\d\\d?"))
                    .mapToInt(Integer::parseInt)
                    .max()
                    .orElseThrow();
            if (parts > 1
                    && parts <= 12
                    && head.cells(found.get(0)).stream().distinct().count() > 1
                    && !head.cells(found.get(0)).contains("0")
                    && !head.cells(found.get(1)).contains("0")) {
                return new TimeColumns(date, found, List.of(), parts);
            }
        }
        Header clock =
                Header.only(Header.preferring(found, header -> !header.marksEnd()), "timeOfDay", "the time of day");
        List<Header> minute = head.where(header -> header.phrase().matches("min|minut[eo]s?"));
        boolean numbered = minute.isEmpty()
                && !head.holds(clock, cell -> cell.matches("\\d{3,4}") && cell.compareTo("0") > 0 && cell.endsWith("0"))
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
                suffixes,
                numbered ? 1 : 0);
    }

    boolean numbered() {
        return perHour > 0;
    }

    /** In pairs of columns, as PI DataLink and WinCC write them, a value's own time is the nearest on its left. */
    static Optional<Header> pairedWith(TableHead head, Header value) {
        List<Header> times = head.where(header ->
                head.holds(header, Spellings::looksLikeDate) && head.holds(header, WITH_TIME.asMatchPredicate()));
        boolean paired = times.size() > 1
                && times.stream()
                        .allMatch(time -> time.index() + 1 < head.headers().size()
                                && head.cells(head.headers().get(time.index() + 1)).stream()
                                        .anyMatch(cell -> TagColumns.isValue(cell) && !Spellings.looksLikeDate(cell)));
        return times.stream()
                .filter(time -> paired && time.index() < value.index())
                .reduce((first, last) -> last);
    }

    private static List<Header> date(TableHead head, ImportOptions options) {
        String chosen = options.time();
        Optional<Header> own = head
                .where(header -> options.active() == null
                        ? Quantity.ACTIVE.isNamedBy(header)
                        : header.text().equalsIgnoreCase(options.active()))
                .stream()
                .flatMap(active -> pairedWith(head, active).stream())
                .findFirst();
        if (own.isPresent() && chosen == null) {
            return List.of(own.get());
        }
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
                header -> header.words().contains("utc") || header.words().contains("gmt"));
        return List.of(Header.only(found, "time", "the time"));
    }

    List<Header> all() {
        return Stream.of(date, clock, suffixes).flatMap(List::stream).toList();
    }

    CharSequence dateOf(Row row) {
        return date.size() == 1
                ? row.cell(date.get(0).index())
                : date.stream().map(part -> row.cell(part.index())).collect(joining("-"));
    }

    /** The date with the time of day. */
    CharSequence textOf(Row row) {
        CharSequence time = withoutSuffixes(row);
        return suffixes.isEmpty()
                ? time
                : time
                        + suffixes.stream()
                                .map(suffix -> " " + row.cell(suffix.index()))
                                .collect(joining())
                                .stripTrailing();
    }

    private CharSequence withoutSuffixes(Row row) {
        if (clock.isEmpty()) {
            return dateOf(row);
        }
        String time = clock.stream().map(part -> row.cell(part.index())).collect(joining(":"));
        time = time.matches("\\d{1,4}") && suffixes.isEmpty()
                ? String.format(Locale.ROOT, "%d:%02d", Integer.parseInt(time) / 100, Integer.parseInt(time) % 100)
                : time;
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
        String part = perHour > 1 ? row.cell(clock.get(1).index()).toString() : "1";
        return number.matches() && part.matches("\\d\\d?")
                ? (Integer.parseInt(number.group(1)) - 1) * perHour + Integer.parseInt(part)
                : -1;
    }
}

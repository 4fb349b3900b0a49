package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Quotes;
import org.jspecify.annotations.Nullable;

/**
 * Gives a day's numbered periods their times. On the day of a clock change some files count on (1 to 23, 1 to 25) and
 * some follow the clock (1, 2, 4 and 1, 2, 2, 3), so all of that day's numbers are seen before any is read.
 */
final class Periods {
    private record SeriesDay(String series, LocalDate date) {}

    private static final class Numbers {
        final List<Integer> inFile = new ArrayList<>();
        final Map<Integer, Integer> timesRead = new HashMap<>();
    }

    private static final int MOST_NUMBERS = 3000;

    private final ZoneId zone;
    private final boolean zoneIsStated;
    private final Map<SeriesDay, Numbers> changeDays = new HashMap<>();
    private int least = Integer.MAX_VALUE;
    private int greatest;
    private int first = 1;
    boolean sawSummer;
    private long nanos;
    private @Nullable LocalDate lastDate;
    private boolean severalDays;

    Periods(ZoneId zone, boolean zoneIsStated) {
        this.zone = zone;
        this.zoneIsStated = zoneIsStated;
    }

    /** The length of which a day has this many, give or take a clock change; 0 if there is none. */
    static long lengthFor(int count) {
        return IntStream.of(1, 2, 4, 6, 12)
                .filter(perHour -> count >= 23 * perHour && count <= 25 * perHour)
                .mapToLong(perHour -> Stamps.HOUR / perHour)
                .findFirst()
                .orElse(0);
    }

    void see(String series, LocalDate date, int number) {
        severalDays |= lastDate != null && !date.equals(lastDate);
        lastDate = date;
        sawSummer |= zone.getRules().isDaylightSavings(date.atStartOfDay(zone).toInstant());
        least = Math.min(least, number);
        greatest = Math.max(greatest, number);
        if (!isUsual(date)) {
            List<Integer> numbers =
                    changeDays.computeIfAbsent(new SeriesDay(series, date), unused -> new Numbers()).inFile;
            Fields.require(
                    numbers.size() < MOST_NUMBERS,
                    "rowsOf",
                    date + " has far too many rows. Set rowsOf to the unit to import.");
            numbers.add(number);
        }
    }

    void settle(PeriodColumns columns) {
        nanos = columns.nanos();
    }

    /** Settles, for numbers in a column, how long a period is, and whether the first is 0 or 1. */
    void settle(Header column, int perHour, ImportOptions options) {
        // The numbers of one day may be those of a part of it, in shorter periods.
        boolean wholeDay = severalDays
                || greatest >= 92
                || (greatest >= 46 && column.phrase().matches("(settlement|trading) period|tp"));
        boolean hours =
                column.phrase().matches("(.* )?(hour|he|hr|h|hora|heure|stunde|ora|saat|час)( .*)?") && greatest <= 25;
        nanos = options.stepSeconds() != null
                ? Math.round(options.stepSeconds() * Stamps.SECOND)
                : (hours || perHour > 1)
                        ? Stamps.HOUR / perHour
                        : wholeDay ? lengthFor(greatest + (least == 0 ? 1 : 0)) : 0;
        Fields.require(
                nanos > 0 && Stamps.DAY % nanos == 0,
                "stepSeconds",
                "Nothing tells how long the periods in " + Quotes.of(column.text())
                        + " are. Set stepSeconds to a length that divides the day.");
        boolean fromOne = !hours
                || perHour > 1
                || greatest >= 24
                || column.marksEnd()
                || column.words().contains("he");
        Fields.require(
                least == 0 || fromOne || options.stamp() != null,
                "stamp",
                "Hour 1 in " + Quotes.of(column.text()) + " may start or end at 01:00. Set stamp to START or END.");
        first = least > 0 && (fromOne || options.stamp() == ImportOptions.Stamp.END) ? 1 : 0;
    }

    long nanos() {
        return nanos;
    }

    boolean isUsual(LocalDate date) {
        return midnight(date.plusDays(1)) - midnight(date) == Stamps.DAY;
    }

    private long midnight(LocalDate date) {
        return Stamps.of(date.atStartOfDay(zone).toInstant());
    }

    long start(String series, LocalDate date, int number) {
        long length = midnight(date.plusDays(1)) - midnight(date);
        Numbers numbers = changeDays.get(new SeriesDay(series, date));
        long place = numbers == null
                ? number - first
                : placeOnChangeDay(numbers, date, number, (int) ((length - Stamps.DAY) / nanos));
        Fields.require(
                place * nanos < length && length % nanos == 0,
                "timeZone",
                date + " has no period " + number + " in " + zone
                        + ". Set timeZone to the file's own, or stepSeconds to its periods' length.");
        return midnight(date) + place * nanos;
    }

    private int placeOnChangeDay(Numbers numbers, LocalDate date, int number, int gained) {
        ZoneOffsetTransition change = requireNonNull(zone.getRules()
                .nextTransition(date.atStartOfDay(zone).toInstant().minusNanos(1)));
        int usual = (int) (Stamps.DAY / nanos);
        int changeAt = (int) (Duration.between(date.atStartOfDay(), change.getDateTimeBefore())
                        .toNanos()
                / nanos);
        List<Integer> places = numbers.inFile.stream().map(each -> each - first).toList();
        var distinct = new TreeSet<>(places);
        int place = number - first;
        if (gained < 0) {
            boolean inGap = !distinct.subSet(changeAt, changeAt - gained).isEmpty();
            if (distinct.size() == usual + gained) {
                return distinct.headSet(place).size();
            }
            if (inGap && distinct.last() >= usual + gained) {
                throw WallClock.standardTime(date + " is shorter in " + zone + " than in the file.", change);
            }
            return inGap || place < changeAt ? place : place + gained;
        }
        if (distinct.last() >= usual) {
            // Some markets call the repeated hour 25, and put it where it happened.
            boolean inserted = Collections.indexOfSubList(places, List.of(distinct.last(), changeAt)) >= 0;
            return !inserted || place < changeAt ? place : place < usual ? place + gained : changeAt + place - usual;
        }
        if (place < changeAt - gained || place >= changeAt) {
            return place < changeAt ? place : place + gained;
        }
        if (Collections.frequency(places, place) == 1 && !zoneIsStated) {
            throw WallClock.passedOnce(date + " is longer in " + zone + " than in the file.", change, zone);
        }
        boolean newestFirst = places.get(0) > places.get(places.size() - 1);
        return (numbers.timesRead.merge(place, 1, Integer::sum) % 2 == 0) != newestFirst ? place + gained : place;
    }
}

package org.hydroeta.server.history;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.history.Timeline;

/** How much of each day of a year samples cover, on the plant's clock. */
record Coverage(int year, List<CoveredDay> days) {
    record CoveredDay(LocalDate date, double hours, double coveredHours) {}

    static Coverage of(HistoryReader history, String unit, int year, ZoneId zone) {
        List<LocalDate> dates = LocalDate.of(year, 1, 1)
                .datesUntil(LocalDate.of(year + 1, 1, 2))
                .toList();
        long[] midnights = dates.stream()
                .mapToLong(date -> Stamps.of(date.atStartOfDay(zone).toInstant()))
                .toArray();
        long[] covered = new long[dates.size() - 1];
        var period = new Interval(Stamps.instant(midnights[0]), Stamps.instant(midnights[covered.length]));
        var timeline = new Timeline(period, (block, i, start, end) -> {
            int found = Arrays.binarySearch(midnights, start);
            for (int day = found < 0 ? -found - 2 : found; midnights[day] < end; day++) {
                covered[day] += Math.min(end, midnights[day + 1]) - Math.max(start, midnights[day]);
            }
        });
        history.read(unit, period, (day, share) -> timeline.add(day));
        timeline.finish();
        return new Coverage(
                year,
                IntStream.range(0, covered.length)
                        .mapToObj(day -> new CoveredDay(
                                dates.get(day),
                                Stamps.hours(midnights[day + 1] - midnights[day]),
                                Stamps.hours(covered[day])))
                        .toList());
    }
}

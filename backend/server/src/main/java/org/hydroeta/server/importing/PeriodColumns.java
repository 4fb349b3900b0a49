package org.hydroeta.server.importing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.history.Stamps;

/**
 * The columns of a file with one row for a day, and a column for each period of it.
 *
 * @param first the index of the first
 */
record PeriodColumns(int first, int count, long nanos) {
    private static final Pattern NUMBERED = Pattern.compile("[\\p{L} _.]{0,20}(\\d{1,3})h?( ?[(\\[].*)?");
    private static final Pattern CLOCK =
            Pattern.compile("(\\d\\d?):(\\d\\d)(?::00)?(?: ?[-–] ?\\d\\d?:\\d\\d)?( ?[(\\[].*)?");

    static Optional<PeriodColumns> of(TableHead head) {
        return of(head.headers().stream().map(Header::text).toList());
    }

    static Optional<PeriodColumns> of(List<String> headings) {
        int[] numbers = headings.stream()
                .map(NUMBERED::matcher)
                .mapToInt(heading -> heading.matches() ? Integer.parseInt(heading.group(1)) : -1)
                .toArray();
        int[] minutes = headings.stream()
                .map(CLOCK::matcher)
                .mapToInt(heading -> heading.matches()
                        ? 60 * Integer.parseInt(heading.group(1)) + Integer.parseInt(heading.group(2))
                        : -1)
                .toArray();
        return IntStream.range(0, headings.size() - 1)
                .boxed()
                .flatMap(i -> Stream.concat(
                        run(numbers, i, 1).stream(), run(minutes, i, minutes[i + 1] - minutes[i]).stream()))
                .findFirst();
    }

    /** Headings that count up evenly from the day's first period. The last midnight may be 00:00. */
    private static Optional<PeriodColumns> run(int[] labels, int first, int step) {
        if (step <= 0 || (labels[first] != 0 && labels[first] != step)) {
            return Optional.empty();
        }
        int count = 1;
        while (first + count < labels.length
                && labels[first + count] >= 0
                && labels[first + count] % 1440 == (labels[first] + count * step) % 1440) {
            count++;
        }
        long nanos = Periods.lengthFor(count);
        boolean fits = nanos > 0 && count * nanos >= Stamps.DAY && (step == 1 || count * step == 1440);
        return fits ? Optional.of(new PeriodColumns(first, count, nanos)) : Optional.empty();
    }
}

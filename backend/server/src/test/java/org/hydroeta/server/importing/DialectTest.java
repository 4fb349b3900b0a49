package org.hydroeta.server.importing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.hydroeta.server.Client;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;

/** Each history spans several days and a clock change, so no dialect of it is ambiguous. */
class DialectTest extends ServiceTest {
    private static final List<String> STARTS = List.of(
            "2025-03-28T00:00+01:00[Europe/Oslo]",
            "2025-10-24T00:00+02:00[Europe/Oslo]",
            "2025-11-01T00:00-05:00[America/Winnipeg]",
            "2025-02-03T00:00+05:30[Asia/Kolkata]");

    @Test
    void aHistoryInAnyDialectIsReadBackTheSame() throws IOException {
        var softly = new SoftAssertions();
        for (int seed = 0; seed < 250; seed++) {
            var random = new Random(7919L * seed);
            var start = ZonedDateTime.parse(STARTS.get(seed % STARTS.size()));
            var step = Duration.ofMinutes(random.nextBoolean() ? 60 : 15);
            List<Dialect.Sample> samples = LongStream.range(
                            0, Duration.ofDays(4).dividedBy(step))
                    .mapToObj(i -> new Dialect.Sample(
                            start.toInstant().plus(step.multipliedBy(i)),
                            2000 + random.nextInt(7000),
                            random.nextInt(6000) - 3000))
                    .toList();
            var dialect = new Dialect(random, start.getZone(), step);
            api.delete(history);
            Client.Answer report = api.post(history + "?timeZone=" + start.getZone(), dialect.write(samples));
            String expected = samples.stream()
                    .map(sample ->
                            sample.start() + "," + sample.active() / 100.0 + "," + sample.reactive() / 100.0 + ",\n")
                    .collect(joining());
            softly.assertThat(api.get(history + "/export.csv").text().endsWith("Kv\n" + expected))
                    .as("Seed %d, %s: %.400s", seed, dialect, report.text())
                    .isTrue();
        }
        softly.assertAll();
    }
}

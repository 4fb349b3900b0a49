package org.hydroeta.server.history;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;

class HistoryApiTest extends ServiceTest {

    private static final String HEADER = "time,activePowerMw,reactivePowerMvar,voltageKv\n";

    private String exported() {
        return api.with("Accept", "text/csv").get(history).expect(200).text();
    }

    /** So many minutes of 2024, newest first. */
    private static String minutes(int first, int count) {
        Instant start = Instant.parse("2024-01-01T00:00:00Z");
        return IntStream.range(0, count)
                .mapToObj(i -> start.plusSeconds(60L * (first + count - 1 - i)) + ",60,0,10\n")
                .collect(joining("", HEADER, ""));
    }

    @Test
    void anExportHoldsExactlyWhatWasSentAndImportsAgain() {
        String file = HEADER
                + "2025-01-01T23:59:59.123456789Z,80.12345678901234,-0.00000001,10.5\n2025-01-02T00:00:00Z,,,\n2025-01-02T00:10:00Z,40.0,,\n";
        api.post(history, file).expect(200);
        assertThat(exported()).isEqualTo(file);

        String asJson = api.get(history).text();
        api.delete(history).expect(200);
        api.post(history, asJson).expect(200);
        assertThat(exported()).isEqualTo(file);
    }

    @Test
    void aSampleReplacesTheOneWithItsStampAndNoOther() {
        api.post(history, minutes(0, 3));
        Answer report = api.post(
                        history, json("{'samples': [{'time': '2024-01-01T01:01:00+01:00', 'activePowerMw': 30}]}"))
                .expect(200);
        assertThat(report.number("/replaced")).isEqualTo(1);
        assertThat(analyse(unit, "{}").number("/energy/generatedMwh")).isCloseTo(2.5, within(1e-9));
    }

    @Test
    void deletedTimeBecomesMissing() {
        api.post(history + "?stepSeconds=3600", minutes(0, 60));
        assertThat(api.delete(history + "?from=2024-01-01T00:15:00Z&to=2024-01-01T00:45:00Z")
                        .number("/deleted"))
                .isEqualTo(30);
        assertThat(api.get(history + "/extent").number("/samples")).isEqualTo(30);
        assertThat(analyse(unit, "{}").number("/hours/missing")).isEqualTo(0.5);
        api.delete(history + "?from=2024-02-01T00:00:00Z&to=2024-01-01T00:00:00Z")
                .refuses("to", "after from");
        api.delete(history + "?form=2024-02-01T00:00:00Z").refuses("form", "Unknown parameter");
    }

    @Test
    void anImportTooLongForMemoryLandsWholeOrNotAtAll() {
        String file = minutes(0, 300_000);
        api.post(history, file + "2024-01-01T00:00:00Z,1,2,3,4\n").refuses("", "Line 300002");
        assertThat(api.post(history + "?dryRun=true", file).number("/stored")).isEqualTo(300_000);
        assertThat(exported()).isEqualTo(HEADER);

        api.post(history, file).expect(200);
        Answer result = analyse(unit, "{}");
        assertThat(result.number("/hours/generating")).isEqualTo(5000);
        assertThat(result.number("/energy/generatedMwh")).isCloseTo(300_000, within(1e-3));
    }

    @Test
    void anImportRefusedWhileItIsWrittenLeavesNothing() {
        // Only after more days than a batch holds does it show that the file holds two units.
        String twoUnits = IntStream.range(0, 1400)
                .mapToObj(i -> LocalDate.of(2020, 1, 1).plusDays(i / 2) + "T00:00Z," + (40 + i % 2) + ",0,10\n")
                .collect(joining("", HEADER, ""));
        api.post(history, twoUnits).refuses("rowsOf", "several units");
        assertThat(exported()).isEqualTo(HEADER);
    }

    @Test
    void writersToOneDayLoseNothing() {
        IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.runAsync(
                        () -> api.post(history, minutes(50 * i, 100)).expect(200), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(exported().lines()).hasSize(1 + 450);
        assertThat(api.get(history + "/extent").number("/samples")).isEqualTo(450);
    }
}

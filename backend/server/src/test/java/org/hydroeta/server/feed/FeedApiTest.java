package org.hydroeta.server.feed;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.influxdb.client.InfluxDBClientFactory;
import com.influxdb.client.domain.WritePrecision;
import com.influxdb.exceptions.BadRequestException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.hydroeta.server.Client;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeedApiTest extends ServiceTest {
    /** Five minutes before a UTC midnight. */
    private static final long START = Instant.parse("2025-01-01T23:55:00Z").getEpochSecond();

    private Client.Answer write(String lines) {
        return api.post("/api/v2/write?precision=ms", lines);
    }

    private String line(String field, Object value, double seconds) {
        return "generator,unit=" + key + " " + field + "=" + value + " " + Math.round(1000 * (START + seconds));
    }

    @ParameterizedTest
    @EnumSource(WritePrecision.class)
    void influxDbsOwnClientWritesAndIsToldWhatIsWrong(WritePrecision precision) {
        try (var client = InfluxDBClientFactory.create("http://127.0.0.1:" + port, TOKEN.toCharArray(), "any", "any")
                .enableGzip()) {
            var writer = client.getWriteApiBlocking();
            writer.writePoint(com.influxdb.client.write.Point.measurement("a b,c")
                    .addTag("unit", key)
                    .addTag("odd tag", "x=1,y")
                    .addField("note", "say \"x\",\nthen y=1")
                    .addField("activePowerMw", 80)
                    .addField("voltageKv", 10.5)
                    .time(Instant.ofEpochSecond(START), precision));
            assertThatThrownBy(() -> writer.writeRecord(precision, "g,unit=nobody activePowerMw=1"))
                    .isInstanceOf(BadRequestException.class)
                    .hasMessageContaining("unit=nobody");
        }
        assertThat(api.get(history + "/export.csv").text()).endsWith("Kv\n2025-01-01T23:55:00Z,80.0,,10.5\n");
    }

    /** Thirty minutes at 60 MW and 30 Mvar, with two hours' silence after the twentieth. Q is polled a little after P. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.04, -0.04})
    void readingsSentOneAtATimeInAnyOrderAndTwiceAtOnceGiveTheSameHistory(double lag) {
        var lines = new ArrayList<String>();
        for (int minute = 0; minute < 30; minute++) {
            double seconds = 60 * (minute < 20 ? minute : minute + 120);
            lines.addAll(List.of(
                    line("activePowerMw", 60, seconds),
                    line("reactivePowerMvar", 30 + minute / 100.0, seconds + lag),
                    line("voltageKv", 10, seconds)));
        }
        write(String.join("\n", lines)).expect(204);
        String atOnce = api.get(history + "/export.csv").text();
        api.delete(history);
        lines.addAll(List.copyOf(lines));
        Collections.shuffle(lines, new Random(3));
        var writers = Executors.newFixedThreadPool(4);
        lines.stream()
                .map(line -> CompletableFuture.runAsync(() -> write(line).expect(204), writers))
                .toList()
                .forEach(CompletableFuture::join);
        writers.shutdown();
        assertThat(api.get(history + "/export.csv").text())
                .isEqualTo(atOnce)
                .hasLineCount(31)
                .contains("00:14:00Z,60.0,30.19,10.0");
        Client.Answer analysis = analyse(unit, "{}");
        assertThat(analysis.number("/hours/missing")).isCloseTo(2, within(1e-9));
        assertThat(analysis.number("/energy/generatedMwh")).isCloseTo(30, within(1e-9));
    }

    @Test
    void aMappingTakesTheHistoriansOwnNamesUnitsAndSigns() {
        api.put(
                        unit + "/feed",
                        json("{'stepSeconds': 600, 'signals': [{'field': 'value', 'measures': 'kW', 'tags': 'id=P,site="
                                + key
                                + "', 'inverted': true}, {'field': 'Q', 'measures': 'Mvar', 'measurement': 'opc'}]}"))
                .expect(200);
        String time = " " + 1000 * START + "\n";
        write("opc,site=" + key + ",id=P value=-80500i" + time + "opc,site=elsewhere,id=P value=1" + time + "opc,unit="
                        + key + " Q=5,oil=40" + time + "cpu idle=3")
                .expect(204);
        assertThat(api.get(history + "/export.csv").text()).endsWith("Z,80.5,5.0,\n");
        assertThat(analyse(unit, "{}").number("/hours/generating")).isCloseTo(1 / 6.0, within(1e-9));
        assertThat(api.get(unit + "/feed").string("/otherFields/0")).isEqualTo("oil");
    }

    /** Three minutes at 60 MW are 3 MWh. The flagged minute at 30 MW adds half of one, if it counts. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "OK (0x0)"                                         |     | 204 | 3.5
            "The operation succeeded. StatusGood (0x0)"        |     | 204 | 3.5
            192i                                               |     | 204 | 3.5
            "The operation failed. StatusBad (0x80000000)"     |     | 204 | 3
            "The value is old. StatusUncertain (0x40000000)"   |     | 204 | 3
            24i                                                |     | 204 | 3
            0i                                                 |     | 400 | 3
            0i                                                 | 0,3 | 204 | 3.5
            192i                                               | 0,3 | 204 | 3
            """)
    void aReadingCountsOnlyIfItsQualityIsGood(String quality, String goodQuality, int status, double energyMwh) {
        if (goodQuality != null) {
            api.put(unit + "/feed", json("{'signals': [], 'goodQuality': '" + goodQuality + "'}"))
                    .expect(200);
        }
        write(String.join(
                        "\n",
                        line("activePowerMw", 60, 0),
                        line("activePowerMw", "30,Quality=" + quality, 60),
                        line("activePowerMw", 60, 120),
                        line("activePowerMw", 60, 180)))
                .expect(status);
        assertThat(analyse(unit, "{}").number("/energy/generatedMwh")).isCloseTo(energyMwh, within(1e-9));
    }

    @Test
    void pollsThatAreLostBeforeAnOutageDoNotStretchTheLastSample() {
        write(IntStream.range(0, 360)
                        .filter(poll -> poll < 353 || poll > 357 || poll % 2 == 0)
                        .mapToObj(poll -> line("activePowerMw", 60, 10 * poll))
                        .collect(joining("\n")))
                .expect(204);
        assertThat(analyse(unit, "{}").number("/hours/generating")).isCloseTo(1, within(0.01));
    }

    @Test
    void wrongLinesAreRefusedAndTheOthersKept() {
        String answer = write(String.join(
                        "\n",
                        line("activePowerMw", 50, 0),
                        "no protocol",
                        line("activePowerMw", 50000, 60),
                        line("activePowerMw", "\"I/O Timeout\"", 120),
                        line("activePowerMw", 70, 180)))
                .expect(400)
                .string("/message");
        assertThat(answer).contains("partial write", "Faults: 2", "Line 2");
        assertThat(analyse(unit, "{}").number("/energy/generatedMwh")).isCloseTo(2, within(1e-9));
        assertThat(api.get(unit + "/feed").string("/fault")).contains("50000 MW");
        assertThat(api.post("/api/v2/write", line("activePowerMw", 50, 0))
                        .expect(400)
                        .text())
                .contains("precision");
        write("#".repeat(10_000_001)).expect(413);
        stranger.with("Authorization", "Token wrong").post("/api/v2/write", "").expect(401);
    }
}

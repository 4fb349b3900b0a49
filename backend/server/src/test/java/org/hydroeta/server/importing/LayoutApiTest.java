package org.hydroeta.server.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydroeta.server.Client;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plant is in Oslo, whose clocks changed on 30 March and 26 October 2025. A ~ ends a line. */
class LayoutApiTest extends ServiceTest {
    private Client.Answer send(String options, String file) {
        return api.post(history + "?" + options, file.replace('~', '\n'));
    }

    private String stored() {
        return api.get(history + "/export.csv")
                .text()
                .lines()
                .skip(1)
                .collect(joining("~"))
                .replace(":00Z", "")
                .replace("2025-", "")
                .replaceAll(",+(?=~|$)", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|Date,HE,MW~2025-03-30,1,10~2025-03-30,2,20~2025-03-30,4,30~2025-03-30,24,40|03-29T23:00,10.0~03-30T00:00,20.0~03-30T01:00,30.0~03-30T21:00,40.0",
                "''|Date,HE,MW~2025-10-26,2,10~2025-10-26,3,20~2025-10-26,3*,30~2025-10-26,4,40|10-25T23:00,10.0~10-26T00:00,20.0~10-26T01:00,30.0~10-26T02:00,40.0",
                "''|Date,HE,MW~2025-10-26,3,10~2025-10-26,25,20~2025-10-26,4,30|10-26T00:00,10.0~10-26T01:00,20.0~10-26T02:00,30.0",
                "''|End,MW~2025-10-26 01:00,5~2025-10-26 02:00,10~2025-10-26 03:00,20~2025-10-26 03:00,30~2025-10-26 04:00,40|10-25T22:00,5.0~10-25T23:00,10.0~10-26T00:00,20.0~10-26T01:00,30.0~10-26T02:00,40.0",
                "''|Year,Month,Day,Hour,MW~2025,1,5,0,10~2025,1,5,1,20|01-04T23:00,10.0~01-05T00:00,20.0",
                "''|MTU,MW~13.01.2025 01:00 - 13.01.2025 02:00,10|01-13T00:00,10.0",
                "''|From,To,MW~2025-07-13 02:00 CEST,2025-07-13 03:00 CEST,10|07-13T00:00,10.0",
                "''|time,MW,Quality~2025-01-01T00:00Z,10,192~2025-01-01T01:00Z,20,24~2025-01-01T02:00Z,30,192|01-01T00:00,10.0~01-01T02:00,30.0",
                "''|time,kW,Status~2025-01-01T00:00Z,10000,Running~2025-01-01T01:00Z,-9999,Running~2025-01-01T02:00Z,0,Stopped|01-01T00:00,10.0~01-01T02:00,0.0",
                "''|MTU,MW~13.01.2025 01:00 - 13.01.2025 02:00 (UTC),10|01-13T01:00,10.0",
                "''|TimestampUTC,MW~2025-01-13 01:00,10|01-13T01:00,10.0",
                "''|Time zone: Asia/Dhaka~Time,MW~2025-01-13 07:00,10|01-13T01:00,10.0",
                "''|Time,UTC offset,MW~2025-01-13 03:00,+02:00,10|01-13T01:00,10.0",
                "''|Time (CET),MW~2025-01-13 02:00,10|01-13T01:00,10.0",
                "''|Time,MW~Thu Mar 20 01:00:00 CET 2025,10|03-20T00:00,10.0",
                "''|Date,Time,AM/PM,MW~2025-01-13,1:00,PM,10~,2:00,PM,20|01-13T12:00,10.0~01-13T13:00,20.0",
                "''|Date,Time,MW~2025-01-13,0100,10~2025-01-13,0200,20|01-13T00:00,10.0~01-13T01:00,20.0",
                "''|Date,Delivery Hour,Delivery Interval,MW~2025-01-13,1,4,10~2025-01-13,2,1,20|01-12T23:45,10.0~01-13T00:00,20.0",
                "stamp=END|Time,MW~2025-01-13 23:00,10~2025-01-13 00:00,20~2025-01-14 01:00,30|01-13T21:00,10.0~01-13T22:00,20.0~01-13T23:00,30.0",
                "''|T1,Mvar,T2,MW~2025-01-01T00:00Z,1,2025-01-01T01:00Z,10~2025-01-01T01:00Z,2,,|01-01T01:00,10.0,2.0",
                "''|Unit: MWh~Time,Generation~2025-01-01T00:00Z,10~2025-01-01T00:15Z,20|01-01T00:00,40.0~01-01T00:15,80.0",
                "''|VarName;TimeString;VarValue;Validity~P_MW;2025-01-01T00:00Z;10;1~P_MW;2025-01-01T01:00Z;0;0|01-01T00:00,10.0",
                "''|time,MW,StatusCode~2025-01-01T00:00Z,10,0x00000000~2025-01-01T01:00Z,0,0x80050000|01-01T00:00,10.0",
                "''|time,MW~0001-01-01T00:00:00Z,5~2025-01-01T00:00Z,10|01-01T00:00,10.0",
                "dateOrder=DMY|time,MW~01.01.0001 00:00,5~01.01.2025 01:00,10|01-01T00:00,10.0",
                "''|time,MW~1 Jan 0001 00:00,5~1 Jan 2025 01:00,10|01-01T00:00,10.0",
                "''|time,P (k W)~2025-01-01T00:00Z,１２０００．５|01-01T00:00,12.0005",
                "rowsOf=G2|Unit,time,MW~G1,2025-01-01T00:00Z,10~G2,2025-01-01T00:00Z,20|01-01T00:00,20.0",
                "active=U2+MW|,U1,,U2,~time,MW,Mvar,MW,Mvar~2025-01-01T00:00Z,10,1,20,2|01-01T00:00,20.0,2.0",
                "''|time,P (pu),Head (ft)~2025-01-01T00:00Z,0.5,100|01-01T00:00,50.0,,,30.48",
                "''|tag,time,value~G.MW,2025-01-01T00:00Z,10~G.MVAR,2025-01-01T00:00Z,1~G.MVAR,2025-01-01T00:20Z,2|01-01T00:00,10.0,1.0~01-01T00:20,10.0,2.0~01-01T01:00",
                "''|{\"Items\":[{\"Timestamp\":\"2025-01-01T00:00:00Z\",\"Value\":10000,\"Good\":true}],\"UnitsAbbreviation\":\"kW\"}|01-01T00:00,10.0"
            })
    void eachLayoutGivesTheSamplesWorkedOutByHand(String options, String file, String samples) {
        send(options, file).expect(200);
        assertThat(stored()).isEqualTo(samples);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "timeZone|CET|Time (CET),MW~2025-07-13 02:00,10",
                "timeZone|EST|Time (EST),MW~2025-01-13 02:00,10",
                "stamp|last row|Time,MW~2025-01-13 23:00,10~2025-01-13 00:00,20~2025-01-14 01:00,30",
                "stepSeconds|how long|Date,Block,MW~2025-01-13,1,10~2025-01-13,48,10",
                "active|No heading|Time,Scheduled MW,Actual~2025-01-13 00:00,10,20",
                "rowsOf|several units|Unit,time,MW~G1,2025-01-01 00:00,10~G2,2025-01-01 00:05,20",
                "timeZone|timeZone=+01:00|time,MW~2025-10-26 01:00,10~2025-10-26 02:00,20~2025-10-26 03:00,30",
                "stamp|START or END|Date,Hour,MW~2025-01-01,1,10~2025-01-01,2,20",
                "stamp|both|time,MW~2025-01-01 00:00,10~2025-01-01 24:00,20",
                "goodQuality|codes|time,MW,Quality~2025-01-01 00:00,10,0~2025-01-01 01:00,20,1",
                "''|second header|time,MW,Mvar~2025-01-01 00:00,10,1~time,Mvar,MW~2025-01-01 01:00,2,20",
                "activeUnit|stopped throughout|time,kW~2025-01-01 00:00,80.5",
                "activeUnit|condensing or stopped|time,kW,Mvar~2025-01-01 00:00,80.5,20",
                "dateOrder|YMD|time,MW~13/01/25 00:00,80"
            })
    void aFileWithTwoReadingsIsRefused(String field, String words, String file) {
        send("", file).refuses(field, words);
        assertThat(stored()).isEmpty();
    }

    @Test
    void aDayOfPeriodsHasFiftyWhenSummerTimeEnds() {
        String file =
                "Date," + IntStream.rangeClosed(1, 50).mapToObj(i -> "TP" + i).collect(joining(",")) + "~2025-10-25"
                        + ",10000".repeat(48) + ",,~2025-10-26" + ",20000".repeat(50);
        send("", file).refuses("activeUnit", "power or energy");
        Client.Answer report = send("activeUnit=kWh", file);
        assertThat(List.of(report.number("/stored"), report.number("/activeEnergyMwh")))
                .containsExactly(98.0, 1480.0);
        assertThat(report.string("/to")).isEqualTo("2025-10-26T23:00:00Z");
        assertThat(api.get(history + "/coverage?year=2025").json().at("/days/298"))
                .hasToString("{\"date\":\"2025-10-26\",\"hours\":25.0,\"coveredHours\":25.0}");
    }

    @Test
    void whatSettlesTheDatesAndTheDecimalsMayComeLateInALongFile() {
        String day = IntStream.range(0, 20_000)
                .mapToObj(i -> "02/03/2025 " + LocalTime.ofSecondOfDay(i) + ";80~")
                .collect(joining());
        Client.Answer report =
                send("timeZone=UTC", "time;MW~" + day + "03/03/2025 00:00;80,5").expect(200);
        assertThat(List.of(report.string("/from"), report.string("/reading/decimalMark")))
                .containsExactly("2025-03-02T00:00:00Z", "COMMA");
    }

    @Test
    void spikesFrozenValuesAndRunningTotalsAreNoticed() {
        IntFunction<Instant> hour = i -> Instant.parse("2025-01-01T00:00:00Z").plusSeconds(3600L * i);
        assertThat(send(
                                "",
                                IntStream.range(0, 15)
                                        .mapToObj(i -> hour.apply(i) + (i == 13 ? ",150~" : ",80~"))
                                        .collect(joining("", "time,MW~", "")))
                        .text())
                .contains("neighbours: 1, the first at 2025-01-01T13:00:00Z", "For 13 h on load");
        send(
                        "",
                        IntStream.range(0, 15)
                                .mapToObj(i -> hour.apply(i) + "," + (20 + i) + "~")
                                .collect(joining("", "time,MWh~", "")))
                .refuses("activeUnit", "running total");
    }

    @Test
    void importsUndoneInAnyOrderLeaveWhatTheOthersWouldHaveStored() {
        var random = new Random(5);
        var files = new LinkedHashMap<String, Map<Integer, Integer>>();
        for (int turn = 0; turn < 40; turn++) {
            if (files.size() < 3 || random.nextBoolean()) {
                var file = new TreeMap<Integer, Integer>();
                random.ints(6, 10, 20).forEach(day -> file.put(day, 10 + random.nextInt(80)));
                files.put(
                        send(
                                        "",
                                        file.entrySet().stream()
                                                .map(row -> "2025-01-" + row.getKey() + "T00:00Z," + row.getValue())
                                                .collect(joining("~", "time,MW~", "")))
                                .string("/id"),
                        file);
            } else {
                String id = List.copyOf(files.keySet()).get(random.nextInt(files.size()));
                api.delete(unit + "/imports/" + id).expect(204);
                files.remove(id);
            }
            var expected = new TreeMap<Integer, Integer>();
            files.values().forEach(expected::putAll);
            assertThat(stored())
                    .isEqualTo(expected.entrySet().stream()
                            .map(row -> "01-" + row.getKey() + "T00:00," + row.getValue() + ".0")
                            .collect(joining("~")));
            assertThat(api.get(history + "/extent").number("/samples")).isEqualTo(expected.size());
        }
    }

    @Test
    void undoingBringsBackWhatWasFedMeanwhile() {
        api.post("/api/v2/write?precision=s", "g,unit=" + key + " activePowerMw=30 1735689600")
                .expect(204);
        String id = send("", "time,MW~2025-01-01T00:00Z,20").string("/id");
        api.post("/api/v2/write?precision=s", "g,unit=" + key + " reactivePowerMvar=9 1735689600")
                .expect(204);
        assertThat(stored()).isEqualTo("01-01T00:00,20.0");
        api.delete(unit + "/imports/" + id).expect(204);
        assertThat(stored()).isEqualTo("01-01T00:00,30.0,9.0");
    }

    @Test
    void undoingLeavesLaterDeletionsAndPushesAlone() {
        send("", "time,MW~2025-01-01T00:00Z,10~2025-01-01T01:00Z,10~2025-01-01T02:00Z,10");
        String second = send("fileName=b.csv", "time,MW~2025-01-01T00:00Z,20~2025-01-01T01:00Z,20~2025-01-01T02:00Z,20")
                .string("/id");
        api.delete(history + "?to=2025-01-01T01:00:00Z");
        api.post("/api/v2/write?precision=s", "g,unit=" + key + " activePowerMw=30 1735696800")
                .expect(204);
        api.delete(unit + "/imports/" + second).expect(204);
        assertThat(stored()).isEqualTo("01-01T01:00,10.0~01-01T02:00,30.0");
        assertThat(api.get(unit + "/imports").json().at("/items/0").toString()).contains("b.csv", "undoneAt");
    }
}

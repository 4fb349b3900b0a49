package org.hydroeta.server.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImportApiTest extends ServiceTest {

    private static final String CLEAN =
            "time,activePowerMw,reactivePowerMvar,voltageKv\n2025-01-13T10:00:00Z,80.5,-20.25,10.1\n2025-01-13T11:00:00Z,60.0,10.0,9.9\n";

    private static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var packed = new GZIPOutputStream(bytes)) {
            packed.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    static Stream<Arguments> spellings() throws IOException {
        return Stream.of(
                Arguments.of("", ("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_8)),
                Arguments.of("", CLEAN.replace(',', '\t').getBytes(StandardCharsets.UTF_16)),
                Arguments.of("", gzip(CLEAN)),
                Arguments.of("", CLEAN.toUpperCase(Locale.ROOT)),
                Arguments.of(
                        "",
                        "Unit 1 export\n\nZeit;Wirkleistung [kW];Blindleistung [kvar];Spannung [V];Öl\n13.01.2025 12:00;60.000,0;10.000,0;9.900,0;1\n13.01.2025 11:00;80.500,0;-20.250,0;10.100,0;2\n"
                                .getBytes(Charset.forName("windows-1252"))),
                Arguments.of(
                        "?time=t&active=a&reactive=b&voltage=c&activeUnit=W&reactiveUnit=kvar&voltageUnit=V&timeZone=Asia/Kolkata",
                        "c,b,a,t\n10100,-20250,80500000,2025-01-13 15:30\n9900,10000,60000000,2025-01-13 16:30\n"),
                Arguments.of(
                        "?sign=LOAD&stamp=END",
                        "Time (UTC),P,Q,U\n,MW,Mvar,kV\n2025-01-13 11:00,-80.5,20.25,10.1\n2025-01-13 12:00,-60,-10,9.9\n"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aFileAsPeopleSaveItGivesWhatACleanOneGives(String options, Object file) {
        assertThat(api.post(history + options, file).expect(200).number("/activeEnergyMwh"))
                .isEqualTo(140.5);
        assertThat(api.get(history + "/export.csv").text()).isEqualTo(CLEAN);
    }

    @Test
    void aMultipartUploadAndCurlsDefaultTypeWork() {
        String form = "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n" + CLEAN
                + "\r\n--cut--\r\n";
        assertThat(api.with("Content-Type", "multipart/form-data; boundary=cut")
                        .post(history, form)
                        .number("/stored"))
                .isEqualTo(2);
        assertThat(api.with("Content-Type", "application/x-www-form-urlencoded")
                        .post(history + "?dryRun=true", CLEAN)
                        .number("/replaced"))
                .isEqualTo(2);
    }

    @Test
    void aBadValueIsMissingTimeAndItsLineIsNamed() {
        Answer report =
                api.post(history, "time,MW\n2025-01-01T00:00Z,80\n2025-01-01T01:00Z,Bad Input\n2025-01-01T02:00Z,60\n");
        assertThat(report.number("/skippedRows/0/lines/0")).isEqualTo(3);
        assertThat(report.string("/skippedRows/0/reason")).contains("Bad Input");
        assertThat(analyse(unit, "{}").number("/hours/missing")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0 10 20 30 40 55, 600", "0 10 20 30 45 59, 3600", "0, 3600"})
    void theStepIsTheSpacingThatFourInFiveShare(String minutes, double seconds) {
        String file = Stream.of(minutes.split(" "))
                .map(minute -> "2025-01-01T00:" + minute + "Z,80\n")
                .collect(joining("", "time,MW\n", ""));
        assertThat(api.post(history, file).number("/stepSeconds")).isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|The upload is empty|''",
                "''|no row after the header|time,MW",
                "''|Line 2|time,MW~2025-01-01 00:00,n/a",
                "active|Set active to one of|time,a,b~2025-01-01 00:00,1,2",
                "dateOrder|DMY or MDY|time,MW~01/02/2025 00:00,80",
                "decimalMark|decimals or thousands|time;kW~2025-01-01 00:00;80,500",
                "activeUnit|Set activeUnit|time,P~2025-01-01 00:00,80500",
                "stepSeconds|energy|time,kWh~2025-01-01 00:00,80500",
                "sign|sign=LOAD|time,MW~2025-01-01 00:00,-80",
                "phaseVoltage|phase voltage|time,MW,kV~2025-01-01 00:00,80,5.8",
                "timeZone|does not exist in Europe/Oslo|time,MW~2025-03-30 02:00,80",
                "samples[0].activePowerMW|Did you mean|{\"samples\": [{\"time\": \"2025-01-01T00:00:00Z\", \"activePowerMW\": 80}]}"
            })
    void whatCannotBeReadOneWayIsRefusedWithTheCure(String field, String words, String file) {
        api.post(history, file.replace('~', '\n')).refuses(field, words);
        assertThat(api.get(history + "/extent").number("/samples")).isZero();
    }

    @Test
    void timeLeftUncoveredAndStoredSamplesInBetweenAreReported() {
        String minutes = "time,MW\n"
                + IntStream.range(0, 6)
                        .mapToObj(i -> "2025-01-01T00:" + i + "0Z,80\n")
                        .collect(joining());
        assertThat(api.post(history, minutes + "2025-01-01T03:00Z,80").text())
                .contains("no sample covers 2 h")
                .doesNotContain("mixes");
        assertThat(api.post(history, "time,MW\n2025-01-01T00:00Z,40\n2025-01-01T01:00Z,40")
                        .text())
                .contains("between these, and stay: 5.");
    }

    @Test
    void aTruncatedGzipStoresNothing() throws IOException {
        byte[] whole = gzip(CLEAN);
        api.post(history, Arrays.copyOf(whole, whole.length - 6)).expect(400);
        assertThat(api.get(history + "/extent").number("/samples")).isZero();
    }
}

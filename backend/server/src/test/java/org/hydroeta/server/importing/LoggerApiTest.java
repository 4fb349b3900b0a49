package org.hydroeta.server.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;

class LoggerApiTest extends ServiceTest {
    /** 40 MW for five minutes, then 60 MW. */
    private static String log(IntFunction<String> time, String separator, String mark) {
        return String.join(separator, "Time", "Level (m)", "Active power (MW)") + "\n"
                + IntStream.range(0, 600)
                        .mapToObj(i -> String.join(
                                separator, time.apply(i), i == 7 ? "Bad" : "12" + mark + "5", i < 300 ? "40" : "60"))
                        .collect(joining("\n"));
    }

    @Test
    void aFileInSecondsOrWithDatesGivesTheSameWindows() {
        var plain = api.post("steady-windows", log(String::valueOf, ",", ".")).expect(200);
        assertThat(plain.string("/steady")).isEqualTo("Active power (MW)");
        assertThat(plain.json().get("windows").size()).isEqualTo(2);
        assertThat(plain.number("/windows/1/fromS")).isEqualTo(300);
        assertThat(plain.number("/windows/0/channels/0/mean")).isEqualTo(12.5);
        assertThat(plain.string("/warnings/0")).contains("no number", ": 1.");
        var dated = api.post("steady-windows", log(i -> "25.03.2026 10:%02d:%02d".formatted(i / 60, i % 60), ";", ","));
        assertThat(dated.expect(200).json()).isEqualTo(plain.json());
    }

    @Test
    void theUsersWindowsReplaceTheFoundOnes() {
        String file = log(String::valueOf, ",", ".");
        assertThat(api.post("steady-windows?windows=200:400", file).number("/windows/0/channels/1/mean"))
                .isEqualTo(50);
        api.post("steady-windows?windows=700:800", file).refuses("", "No reading");
        api.post("steady-windows", file + "\n5,1,1").refuses("", "Line 602", "does not rise");
    }

    @Test
    void aStoredHistoryGivesTheCycleEfficiency() {
        api.put(unit, nameplate().put("reversible", true)).expect(200);
        api.post(
                        history,
                        "time,P (MW),Q (Mvar)\n2026-01-01T00:00Z,-80,0\n2026-01-01T01:00Z,-80,0\n2026-01-01T02:00Z,60,0\n2026-01-01T03:00Z,60,0")
                .expect(200);
        String cycle = "analyses/" + analyse(unit, "{}").string("/id") + "/cycle-efficiency";
        assertThat(api.get(cycle).number("/cycleEfficiencyPct")).isCloseTo(75, within(1e-9));
        assertThat(api.get(cycle + "?pumpedM3=102&turbinedM3=100").number("/cycleEfficiencyPct"))
                .isCloseTo(76.5, within(1e-9));
    }
}

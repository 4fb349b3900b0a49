package org.hydroeta.server.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class StudyApiTest extends ServiceTest {
    /** 90 % at every load. */
    private ObjectNode withTurbine() {
        return nameplate().set("turbine", json("""
                {'headM': 100, 'curve': {'origin': 'MAKER', 'table': [{'netHeadM': 100, 'shaftPowerMw': 20, 'efficiencyPct': 90},
                 {'netHeadM': 100, 'shaftPowerMw': 60, 'efficiencyPct': 90}, {'netHeadM': 100, 'shaftPowerMw': 95, 'efficiencyPct': 90}]}}"""));
    }

    private Answer result(String route, String request) {
        return api.get(awaitJob(api.post(route, json(request)).expect(202).string("/id"), "SUCCEEDED")
                        .string("/resultUrl"))
                .expect(200);
    }

    @Test
    void aUnitGoesFromWaterToWireUntilThePriceChanges() {
        api.get(unit + "/efficiency-map?side=GRID").refuses("side", "no turbine");
        api.put(unit, withTurbine()).expect(200);
        assertThat(api.get(unit + "/efficiency-map?side=UNIT").number("/rated/efficiencyPct"))
                .isCloseTo(90 * 80 / 81.54, within(1e-6));
        api.post(history, "time,P (MW),Q (Mvar),Head (m)\n2026-01-01T00:00Z,80,60,90\n2026-01-01T01:00Z,80,60,90")
                .expect(200);
        Answer study = result(unit + "/studies", "{'change': {'runnerGainPoints': 0.9}}");
        assertThat(study.number("/result/waterM3")).isCloseTo(7200 * 81.54 / 0.9 * 102.02 / 90, within(0.1));
        assertThat(study.number("/result/gain/worth/mwhPerYear")).isCloseTo(0.8 * 8760, within(1e-3));
        api.post(unit + "/studies", json("{'change': {'runnerYear': 1990}}")).refuses("change.runnerYear", "propeller");

        api.put(
                        "plants/" + key,
                        json(
                                "{'name': 'P', 'timeZone': 'UTC', 'economics': {'pricePerMwh': 50, 'currency': 'EUR', 'discountRatePct': 5, 'lifeYears': 30}}"))
                .expect(200);
        assertThat(api.get("studies/" + study.string("/id")).string("/current")).isEqualTo("false");
        assertThat(api.get(unit + "/loss-table.csv").text()).contains("\n80,60,10,1540,,9060,0,");
        assertThat(api.get(unit + "/capability.csv").text().lines()).hasSize(52);
    }

    @Test
    void aPlantsHistoryIsReplayed() {
        api.post("plants/" + key + "/replays", "{}").refuses("", "turbine's curve");
        for (String each : List.of(unit, unit + "-2")) {
            api.put(each, withTurbine());
            api.post(each + "/history", "time,P (MW),Q (Mvar)\n2026-01-01T00:00Z,30,0\n2026-01-01T01:00Z,30,0")
                    .expect(200);
        }
        Answer replay = result("plants/" + key + "/replays", "{}");
        assertThat(replay.number("/result/hours")).isEqualTo(2);
        // One unit's 800 kW of constant loss and most of its field's are saved, less some copper loss in the other.
        assertThat(replay.number("/result/causes/choiceOfUnitsMwh")).isBetween(1.5, 1.8);
        assertThat(api.get("plants/" + key + "/sharing?activePowerMw=60").json().findValuesAsString("state"))
                .containsExactlyInAnyOrder("GENERATING", "STOPPED");
    }
}

package org.hydroeta.server.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AdoptionApiTest extends ServiceTest {

    /** Each run's heat is its flow times 20 000: windage 250 kW, core 450 kW and stray 100 kW. */
    private static final JsonNode TEST = json("{'runs': [%s, %s, %s]}"
            .formatted(
                    run("UNEXCITED", 0.0125, ""),
                    run("OPEN_CIRCUIT", 0.04, "'rotorCopperKw': 100,"),
                    run("SHORT_CIRCUIT", 0.035, "'rotorCopperKw': 100, 'statorCopperKw': 250,")));

    private static String run(String kind, double flow, String more) {
        return "{'kind': '%s', %s 'circuits': [{'fluid': 'OIL', 'densityKgM3': 1000, 'specificHeatJKgK': 2000, 'inletC': 20, 'outletC': 30, 'flowM3s': %s}]}"
                .formatted(kind, more, flow);
    }

    @Test
    void aTestsLossesMakeARevisionThatTheMapFollows() {
        String route = unit + "/losses/calorimetric";
        Answer preview = api.post(route + "?dryRun=true", TEST).expect(200);
        assertThat(preview.number("/ratedPctAfter")).isCloseTo(100 * 80 / 81.49, within(1e-6));
        assertThat(api.get(unit).number("/revision")).isEqualTo(1);

        assertThat(api.post(route + "?revision=1&note=Report%207", TEST).number("/revision"))
                .isEqualTo(2);
        assertThat(api.get(unit + "/efficiency-map").number("/rated/efficiencyPct"))
                .isCloseTo(100 * 80 / 81.49, within(1e-6));
        Answer stored = api.get(unit);
        assertThat(stored.string("/generator/losses/origins/0/source")).isEqualTo("TEST");
        assertThat(stored.string("/generator/losses/origins/0/note"))
                .startsWith("Calorimetric test; Report 7; checks failed");
        assertThat(api.put(unit, stored.json()).number("/revision")).isEqualTo(2);
        api.post(route + "?revision=1", TEST).expect(409);
    }

    @Test
    void anotherMachinesTestOrAMethodWithoutLossesChangesNothing() {
        api.post(
                        unit + "/losses/retardation",
                        api.get("calculations/retardation/example").json().get("input"))
                .refuses("", "rated 10 kV");
        api.post(unit + "/losses/water-properties", "{}").expect(404);
        assertThat(api.get(unit).number("/revision")).isEqualTo(1);
    }
}

package org.hydroeta.server.analysis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.hydroeta.engine.Engine;
import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AnalysisApiTest extends ServiceTest {

    private static final String JUNE = "{'from': '2025-06-01T00:00:00Z', 'to': '2025-07-01T00:00:00Z'}";

    private void store(String... times) {
        api.post(
                        history + "?stepSeconds=3600",
                        "time,MW,Mvar\n"
                                + Stream.of(times)
                                        .map(time -> time + ",80,60\n")
                                        .collect(joining()))
                .expect(200);
    }

    @Test
    void anAnalysisIsAJobWhoseResultNamesItsOrigin() {
        store("2025-06-01T10:00Z", "2025-06-01T11:00Z");
        Answer started = api.post(unit + "/analyses", "{}").expect(202);
        assertThat(started.header("Location")).isEqualTo("/api/v1/jobs/" + started.string("/id"));

        Answer result = api.get(awaitJob(started.string("/id"), "SUCCEEDED").string("/resultUrl"));
        assertThat(result.number("/efficiency/energyWeightedPct")).isCloseTo(100 * 80 / 81.54, within(1e-9));
        assertThat(result.number("/energy/lossMwh")).isCloseTo(3.08, within(1e-9));
        assertThat(result.string("/origin/engineVersion")).isEqualTo(Engine.VERSION);
        assertThat(api.get("fleet?size=1000").json().get("items").values())
                .anyMatch(entry -> entry.at("/analysis/id").equals(result.json().get("id")));
        api.post("jobs/" + started.string("/id") + "/cancel", "").expect(409);
    }

    @Test
    void aResultKeepsItsFiguresAndSaysWhatHasChangedSince() {
        store("2025-06-01T10:00Z");
        Answer first = analyse(unit, JUNE);
        String address = "analyses/" + first.string("/id");

        store("2025-06-01T10:00Z");
        store("2025-09-01T10:00Z");
        assertThat(api.get(address).json()).isEqualTo(first.json());

        store("2025-06-02T10:00Z");
        api.put(unit, nameplate().put("reversible", true));
        JsonNode later = api.get(address).json();
        assertThat(later.get("current").asBoolean()).isFalse();
        assertThat(later.get("changes").toString()).isEqualTo("[\"NAMEPLATE\",\"HISTORY\"]");
        assertThat(later.get("energy")).isEqualTo(first.json().get("energy"));
    }

    @Test
    void aSampleFromBeforeThePeriodReachesIntoIt() {
        store("2025-05-31T23:45Z");
        assertThat(analyse(unit, JUNE).number("/hours/generating")).isEqualTo(0.75);
    }

    @Test
    void aBackwardPeriodOrAnEmptyHistoryStartsNoJob() {
        api.post(unit + "/analyses", "{}").refuses("", "Import some first");
        api.post(unit + "/analyses", json("{'from': '2025-02-01T00:00:00Z', 'to': '2025-01-01T00:00:00Z'}"))
                .refuses("to", "after from");
        assertThat(api.get(unit + "/analyses").number("/total")).isZero();
    }

    @Test
    void designsAreComparedOnTheHistoryAndTheResultIsKept() {
        store("2025-06-01T10:00Z");
        var request = json("{}");
        request.withArray("designs")
                .addObject()
                .put("name", "Ours")
                .set("generator", nameplate().get("generator"));
        var bid = request.withArray("designs")
                .addObject()
                .put("name", "Bid")
                .set("generator", nameplate().get("generator"));
        bid.withObject("/generator/losses").put("windageKw", 200);

        Answer job = api.post(unit + "/comparisons", request).expect(202);
        Answer result = api.get(awaitJob(job.string("/id"), "SUCCEEDED").string("/resultUrl"));
        assertThat(result.number("/result/designs/1/differenceMwhPerYear")).isCloseTo(-876, within(1e-6));

        store("2025-06-02T10:00Z");
        JsonNode listed = api.get(unit + "/comparisons").expect(200).json().at("/items/0");
        assertThat(listed.get("changes").toString()).isEqualTo("[\"HISTORY\"]");
        assertThat(listed.has("result")).isFalse();
        bid.put("name", "Ours");
        api.post(unit + "/comparisons", request).refuses("designs[1].name", "its own");
    }

    @Test
    void tenderPointsFollowFromAnAnalysis() {
        store("2025-06-01T10:00Z");
        Answer table = api.get("analyses/" + analyse(unit, "{}").string("/id") + "/tender-points?count=4");
        assertThat(table.json().get("points"))
                .containsExactly(json("{'activePowerMw': 80.0, 'reactivePowerMvar': 60.0, 'weight': 100.0}"));
        assertThat(table.number("/byEnergy/tablePct")).isCloseTo(100 * 80 / 81.54, within(1e-9));
    }
}

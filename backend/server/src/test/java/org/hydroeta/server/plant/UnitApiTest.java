package org.hydroeta.server.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;

class UnitApiTest extends ServiceTest {

    @Test
    void aChangeMakesARevisionAndARepeatDoesNot() {
        assertThat(api.put(unit, api.get(unit).json()).expect(200).number("/revision"))
                .isEqualTo(1);
        assertThat(api.put(unit, nameplate().put("name", "Renamed")).number("/revision"))
                .isEqualTo(2);
        assertThat(api.get(unit + "?revision=1").string("/name")).isEqualTo("Test unit");
        assertThat(api.get(unit + "/revisions").string("/items/0/content/name")).isEqualTo("Renamed");
    }

    @Test
    void ofEditsBasedOnOneRevisionOnlyOneLands() {
        var edits = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> api.put(unit, nameplate().put("revision", 1).put("name", "Edit " + i)),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(edits)
                .extracting(edit -> edit.join().status())
                .containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
        api.with("If-Match", "\"1\"").put(unit, nameplate()).expect(412);
        api.put(unit, nameplate().put("revision", 0)).expect(409);
    }

    @Test
    void oneAnswerNamesEveryWrongFieldAndNothingIsStored() {
        var wrong = nameplate();
        wrong.withObject("/generator")
                .put("ratedPowerFactor", 80)
                .put("xdpu", 1)
                .put("rotor", "SQUARE")
                .remove("xpPu");
        wrong.withObject("/generator/losses").put("coreKw", "1,234");

        Answer answer = api.put(unit + "-2", wrong);
        answer.refuses("generator.ratedPowerFactor", "at most 1");
        answer.refuses("generator.xdpu", "Did you mean xdPu?");
        answer.refuses("generator.rotor", "SALIENT, ROUND");
        answer.refuses("generator.xpPu", "required");
        answer.refuses("generator.losses.coreKw", "Must be a number");
        api.get(unit + "-2").expect(404);
    }

    @Test
    void aUnitNeedsItsPlantAndAPlantWithUnitsStays() {
        api.put(unit, nameplate().put("plant", "nowhere")).refuses("plant", "Create it first");
        api.delete("plants/" + key).expect(409);
        api.delete(unit).expect(204);
        api.delete("plants/" + key).expect(204);
    }

    @Test
    void aBodyPastALimitIsRefused() {
        assertThat(api.put(unit, "[".repeat(5000)).expect(400).string("/detail"))
                .contains("nested");
        api.put(unit, " ".repeat(9 << 20)).expect(413);
        api.get("units?size=100000").refuses("size", "at most 1000");
    }

    @Test
    void chartsFollowTheVoltageAndTheRevision() {
        var changed = nameplate();
        changed.withObject("/generator/losses").put("coreKw", 860);
        api.put(unit, changed).expect(200);

        assertThat(api.get(unit + "/efficiency-map").number("/rated/efficiencyPct"))
                .isCloseTo(100 * 80 / 82.0, within(1e-9));
        assertThat(api.get(unit + "/efficiency-map?revision=1").number("/rated/efficiencyPct"))
                .isCloseTo(100 * 80 / 81.54, within(1e-9));
        // At no load, the field limit is Q = V · (√3.2 − V).
        assertThat(api.get(unit + "/capability?voltageKv=10.5").number("/ranges/0/maxReactivePowerMvar"))
                .isCloseTo(105 * (Math.sqrt(3.2) - 1.05), within(0.01));
        assertThat(api.get(unit + "/v-curves").number("/ratedStatorCurrentA")).isCloseTo(5773.5, within(0.01));
        assertThat(api.get(unit + "/power-angle").number("/pullOutAngleDeg")).isCloseTo(90, within(1e-9));
        api.get(unit + "/efficiency-map?voltageKv=10000").refuses("voltageKv", "from 7 to 13 kV");
    }
}

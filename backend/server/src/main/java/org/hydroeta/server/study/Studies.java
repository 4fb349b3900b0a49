package org.hydroeta.server.study;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.sharing.Replay;
import org.hydroeta.engine.sharing.SharingUnit;
import org.hydroeta.engine.unit.WaterToWireStudy;
import org.hydroeta.server.analysis.Origin;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.history.HistoryReader;
import org.hydroeta.server.plant.Plant;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the results of studies and replays. */
@Service
class Studies {
    static final String STUDY = "STUDY";
    static final String REPLAY = "REPLAY";

    record UnitOrigin(String unit, Origin origin) {}

    record Origins(List<UnitOrigin> units) {}

    record PlantRequest(String plant, ReplayRequest request) {}

    /** {@code current} until a nameplate, a history, the plant or the engine changes. */
    record Study(
            UUID id,
            String unit,
            Instant createdAt,
            StudyRequest request,
            Origin origin,
            boolean current,
            WaterToWireStudy result) {}

    record StoredReplay(
            UUID id,
            String plant,
            Instant createdAt,
            ReplayRequest request,
            List<UnitOrigin> origins,
            boolean current,
            Replay result) {}

    private final StudyRepository repository;
    private final Units units;
    private final Plants plants;
    private final HistoryReader history;

    private final JsonMapper json;

    Studies(StudyRepository repository, Units units, Plants plants, HistoryReader history, JsonMapper json) {
        this.repository = repository;
        this.units = units;
        this.plants = plants;
        this.history = history;

        this.json = json;
    }

    private List<Unit> withTurbines(String plant) {
        return units.of(plant).stream().filter(unit -> unit.turbine() != null).toList();
    }

    /** The units that share a plant's load: those with a turbine's curve. */
    List<Unit> sharing(String plant) {
        List<Unit> found = withTurbines(plant);
        Fields.require(
                !found.isEmpty() && found.size() <= SharingUnit.MOST,
                "",
                "Sharing takes 1 to " + SharingUnit.MOST + " units with a turbine's curve, and this plant has "
                        + found.size() + ". A predicted curve will do.");
        return found;
    }

    List<String> leftOut(String plant) {
        return units.of(plant).stream()
                .filter(unit -> unit.turbine() == null)
                .map(unit -> unit.name() + " has no turbine's curve, and is left out with its load.")
                .toList();
    }

    void save(UUID id, String plant, @Nullable String unit, Record request, List<UnitOrigin> origins, Record result) {
        var row = new StudyRow();
        row.id = id;
        row.plant = plant;
        row.unit = unit;
        row.request = json.writeValueAsString(request);
        row.origins = json.writeValueAsString(new Origins(origins));
        row.result = json.writeValueAsString(result);
        row.createdAt = Instant.now();
        repository.saveAndFlush(row);
    }

    private List<UnitOrigin> now(List<Unit> some, Interval period) {
        return some.stream()
                .map(unit -> new UnitOrigin(
                        unit.key(), Origin.of(unit, plants.get(unit.plant()), history.mark(unit.key(), period))))
                .toList();
    }

    private Study study(StudyRow row) {
        var request = json.readValue(row.request, StudyRequest.class);
        List<UnitOrigin> origins = json.readValue(row.origins, Origins.class).units;
        String unit = requireNonNull(row.unit);
        return new Study(
                row.id,
                unit,
                row.createdAt,
                request,
                origins.get(0).origin,
                origins.equals(now(List.of(units.get(unit)), request.period())),
                json.readValue(row.result, WaterToWireStudy.class));
    }

    private StoredReplay replay(StudyRow row) {
        var request = json.readValue(row.request, ReplayRequest.class);
        List<UnitOrigin> origins = json.readValue(row.origins, Origins.class).units;
        return new StoredReplay(
                row.id,
                row.plant,
                row.createdAt,
                request,
                origins,
                origins.equals(now(withTurbines(row.plant), request.period())),
                json.readValue(row.result, Replay.class));
    }

    Study study(UUID id) {
        return repository
                .findById(id)
                .filter(row -> row.unit != null)
                .map(this::study)
                .orElseThrow(() -> ProblemException.notFound("study", id));
    }

    StoredReplay replay(UUID id) {
        return repository
                .findById(id)
                .filter(row -> row.unit == null)
                .map(this::replay)
                .orElseThrow(() -> ProblemException.notFound("replay", id));
    }

    Paged<Study> studies(Unit unit, Paging paging) {
        return paging.of(repository.findByUnitOrderByCreatedAtDesc(unit.key(), paging.request()))
                .map(this::study);
    }

    Paged<StoredReplay> replays(Plant plant, Paging paging) {
        return paging.of(repository.findByPlantAndUnitIsNullOrderByCreatedAtDesc(plant.key(), paging.request()))
                .map(this::replay);
    }
}

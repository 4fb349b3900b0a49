package org.hydroeta.server.analysis;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Performance;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.tender.TenderTable;
import org.hydroeta.engine.turbine.CycleEfficiency;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.history.HistoryReader;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the results of analyses, and tells whether each is still current. */
@Service
public class Results {

    static final String PATH = "/api/v1/analyses/";

    private final AnalysisRepository repository;
    private final Units units;
    private final Plants plants;
    private final HistoryReader history;
    private final JsonMapper json;

    Results(AnalysisRepository repository, Units units, Plants plants, HistoryReader history, JsonMapper json) {
        this.repository = repository;
        this.units = units;
        this.plants = plants;
        this.history = history;
        this.json = json;
    }

    void save(UUID id, String unit, AnalysisRequest request, Origin origin, Performance performance) {
        var row = new AnalysisRow();
        row.id = id;
        row.unit = unit;
        row.wholeHistory = request.equals(AnalysisRequest.WHOLE_HISTORY);
        row.request = json.writeValueAsString(request);
        row.origin = json.writeValueAsString(origin);
        row.summary = json.writeValueAsString(new Summary(
                performance.from(),
                performance.to(),
                performance.hours(),
                performance.energy(),
                performance.efficiency()));
        row.createdAt = Instant.now();
        repository.saveAndFlush(row);
        repository.savePerformance(id, json.writeValueAsString(performance));
    }

    Analysis get(UUID id) {
        AnalysisRow row = repository.findById(id).orElseThrow(() -> ProblemException.notFound("analysis", id));
        Unit unit = units.get(row.unit);
        return Analysis.of(entry(row, unit), json.readValue(repository.findPerformance(id), Performance.class));
    }

    TenderTable tenderTable(UUID id, int count) {
        AnalysisRow row = repository.findById(id).orElseThrow(() -> ProblemException.notFound("analysis", id));
        var origin = json.readValue(row.origin, Origin.class);
        TenderTable table = TenderTable.of(
                units.get(row.unit, origin.unitRevision()).generator(),
                json.readValue(repository.findPerformance(id), Performance.class),
                json.readValue(row.request, AnalysisRequest.class).minPowerPu(),
                count);
        return new TenderTable(table.points(), table.byTime(), table.byEnergy(), origin.before(table.warnings()));
    }

    CycleEfficiency cycleEfficiency(UUID id, @Nullable Double pumpedM3, @Nullable Double turbinedM3) {
        AnalysisRow row = repository.findById(id).orElseThrow(() -> ProblemException.notFound("analysis", id));
        CycleEfficiency cycle = CycleEfficiency.of(
                json.readValue(repository.findPerformance(id), Performance.class), pumpedM3, turbinedM3);
        return Records.with(
                cycle, "warnings", json.readValue(row.origin, Origin.class).before(cycle.warnings()));
    }

    Paged<AnalysisEntry> list(Unit unit, Paging paging) {

        return paging.of(repository.findByUnitOrderByCreatedAtDesc(unit.key(), paging.request()))
                .map(row -> entry(row, unit));
    }

    public Optional<AnalysisEntry> latestOfWholeHistory(Unit unit) {
        return repository
                .findFirstByUnitAndWholeHistoryIsTrueOrderByCreatedAtDesc(unit.key())
                .map(row -> entry(row, unit));
    }

    List<Origin.Change> changesSince(Origin origin, Unit unit, Interval period) {
        return origin.changesUntil(Origin.of(unit, plants.get(unit.plant()), history.mark(unit.key(), period)));
    }

    private AnalysisEntry entry(AnalysisRow row, Unit unit) {
        var request = json.readValue(row.request, AnalysisRequest.class);
        var origin = json.readValue(row.origin, Origin.class);
        var summary = json.readValue(row.summary, Summary.class);
        List<Origin.Change> changes = changesSince(origin, unit, request.period());
        return new AnalysisEntry(
                row.id,
                row.unit,
                row.createdAt,
                request,
                origin,
                changes.isEmpty(),
                changes,
                summary.from(),
                summary.to(),
                summary.hours(),
                summary.energy(),
                summary.efficiency());
    }
}

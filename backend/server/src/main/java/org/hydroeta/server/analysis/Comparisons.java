package org.hydroeta.server.analysis;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hydroeta.engine.design.Comparison;
import org.hydroeta.engine.history.Performance;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the results of comparisons on a history. */
@Service
class Comparisons {

    static final String PATH = "/api/v1/comparisons/";

    /**
     * A comparison on a history. In a list it comes without its {@code result}.
     *
     * @param changes what has changed since; empty while it is {@code current}
     */
    record StoredComparison(
            UUID id,
            String unit,
            Instant createdAt,
            ComparisonRequest request,
            Origin origin,
            boolean current,
            List<Origin.Change> changes,
            Instant from,
            Instant to,
            @Nullable Comparison result) {}

    private final ComparisonRepository repository;
    private final Units units;
    private final Results results;
    private final JsonMapper json;

    Comparisons(ComparisonRepository repository, Units units, Results results, JsonMapper json) {
        this.repository = repository;
        this.units = units;
        this.results = results;
        this.json = json;
    }

    void save(
            UUID id,
            String unit,
            ComparisonRequest request,
            Origin origin,
            Performance covered,
            Comparison comparison) {
        var row = new ComparisonRow();
        row.id = id;
        row.unit = unit;
        row.request = json.writeValueAsString(request);
        row.origin = json.writeValueAsString(origin);
        row.periodFrom = covered.from();
        row.periodTo = covered.to();
        row.result = json.writeValueAsString(new Comparison(
                comparison.designs(), comparison.maps(), comparison.histogram(), origin.before(comparison.warnings())));
        row.createdAt = Instant.now();
        repository.saveAndFlush(row);
    }

    StoredComparison get(UUID id) {
        ComparisonRow row = repository.findById(id).orElseThrow(() -> ProblemException.notFound("comparison", id));
        return read(row.head(), units.get(row.unit), json.readValue(row.result, Comparison.class));
    }

    Paged<StoredComparison> list(Unit unit, Paging paging) {
        return paging.of(repository.findByUnitOrderByCreatedAtDesc(unit.key(), paging.request()))
                .map(head -> read(head, unit, null));
    }

    private StoredComparison read(ComparisonRow.Head head, Unit unit, @Nullable Comparison result) {
        var request = json.readValue(head.request(), ComparisonRequest.class);
        var origin = json.readValue(head.origin(), Origin.class);
        List<Origin.Change> changes = results.changesSince(origin, unit, request.period());
        return new StoredComparison(
                head.id(),
                head.unit(),
                head.createdAt(),
                request,
                origin,
                changes.isEmpty(),
                changes,
                head.periodFrom(),
                head.periodTo(),
                result);
    }
}

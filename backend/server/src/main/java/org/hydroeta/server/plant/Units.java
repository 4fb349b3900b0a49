package org.hydroeta.server.plant;

import java.util.List;
import java.util.Optional;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.unit.WholeUnit;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.Revision;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Keeps units. A change makes a new revision. */
@Service
public class Units {

    private final UnitRepository units;
    private final UnitRevisionRepository revisions;
    private final PlantRepository plants;
    private final JsonMapper json;

    Units(UnitRepository units, UnitRevisionRepository revisions, PlantRepository plants, JsonMapper json) {
        this.units = units;
        this.revisions = revisions;
        this.plants = plants;
        this.json = json;
    }

    public Optional<Unit> find(String key) {
        return revisions.findFirstByUnitOrderByRevisionDesc(key).map(this::read);
    }

    public Unit get(String key) {
        return find(key).orElseThrow(() -> ProblemException.notFound("unit", key));
    }

    /** The unit at a revision, or at its latest. */
    public Unit get(String key, @Nullable Integer revision) {
        if (revision == null) {
            return get(key);
        }
        return revisions
                .findByUnitAndRevision(key, revision)
                .map(this::read)
                .orElseThrow(() -> ProblemException.notFound("revision " + revision + " of the unit", key));
    }

    /** In the order of their plants' keys, then their own. */
    public Paged<Unit> list(Paging paging) {
        return paging.of(revisions.findLatest(paging.request())).map(this::read);
    }

    public List<Unit> of(String plant) {
        return units.findByPlantOrderByKey(plant).stream()
                .map(row -> get(row.key))
                .toList();
    }

    Paged<Revision<Unit>> revisions(String key, Paging paging) {
        return paging.of(revisions.findByUnitOrderByRevisionDesc(get(key).key(), paging.request()))
                .map(row -> row.read(json, Unit.class));
    }

    @Transactional
    public Edit.Saved<Unit> put(Edit edit, UnitInput input) {
        // Some faults, such as a saturation curve on the wrong voltage basis, show only when the model is built.
        WholeUnit.of(input.generator(), input.turbine(), input.transformer());
        Fields.require(
                plants.findLockedByKey(input.plant()).isPresent(),
                "plant",
                "There is no plant " + Quotes.of(input.plant())
                        + ". Create it first, with PUT /api/v1/plants/{plant}.");
        units.reserve(edit.key(), input.plant());
        UnitRow row =
                units.findLockedByKey(edit.key()).orElseThrow(() -> ProblemException.notFound("unit", edit.key()));
        edit.check(input.key(), input.revision(), row.revision);
        boolean created = row.revision == 0;
        if (created || !get(row.key).equals(input.as(row.key, row.revision))) {
            row.revision++;
            row.plant = input.plant();
            var revision = new UnitRevisionRow();
            revision.unit = row.key;
            revision.fill(row.revision, json.writeValueAsString(input.as(row.key, row.revision)), edit.by());
            revisions.save(revision);
        }
        return new Edit.Saved<>(input.as(row.key, row.revision), row.revision, created);
    }

    /** Its revisions, history, jobs and results go with it. */
    @Transactional
    public void delete(String key) {
        try {
            units.delete(units.findLockedByKey(key).orElseThrow(() -> ProblemException.notFound("unit", key)));
            units.flush();
        } catch (DataIntegrityViolationException inUse) {
            throw new ProblemException(HttpStatus.CONFLICT, "This unit has test campaigns. Delete those first.");
        }
    }

    private Unit read(UnitRevisionRow row) {
        return row.read(json, Unit.class).content();
    }
}

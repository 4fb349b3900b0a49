package org.hydroeta.server.plant;

import java.util.Optional;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.Revision;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Keeps plants. A change makes a new revision. */
@Service
public class Plants {

    private final PlantRepository plants;
    private final PlantRevisionRepository revisions;
    private final UnitRepository units;
    private final JsonMapper json;

    Plants(PlantRepository plants, PlantRevisionRepository revisions, UnitRepository units, JsonMapper json) {
        this.plants = plants;
        this.revisions = revisions;
        this.units = units;
        this.json = json;
    }

    public Optional<Plant> find(String key) {
        return revisions.findFirstByPlantOrderByRevisionDesc(key).map(this::read);
    }

    public Plant get(String key) {
        return find(key).orElseThrow(() -> ProblemException.notFound("plant", key));
    }

    Paged<Plant> list(Paging paging) {
        return paging.of(revisions.findLatest(paging.request())).map(this::read);
    }

    Paged<Revision<Plant>> revisions(String key, Paging paging) {
        return paging.of(revisions.findByPlantOrderByRevisionDesc(get(key).key(), paging.request()))
                .map(row -> row.read(json, Plant.class));
    }

    @Transactional
    public Edit.Saved<Plant> put(Edit edit, PlantInput input) {
        plants.reserve(edit.key());
        PlantRow row =
                plants.findLockedByKey(edit.key()).orElseThrow(() -> ProblemException.notFound("plant", edit.key()));
        edit.check(input.key(), input.revision(), row.revision);
        boolean created = row.revision == 0;
        if (created || !get(row.key).equals(input.as(row.key, row.revision))) {
            row.revision++;
            var revision = new PlantRevisionRow();
            revision.plant = row.key;
            revision.fill(row.revision, json.writeValueAsString(input.as(row.key, row.revision)), edit.by());
            revisions.save(revision);
        }
        return new Edit.Saved<>(input.as(row.key, row.revision), row.revision, created);
    }

    public boolean hasUnits(String key) {
        return units.countByPlant(key) > 0;
    }

    @Transactional
    public void delete(String key) {
        PlantRow row = plants.findLockedByKey(key).orElseThrow(() -> ProblemException.notFound("plant", key));
        if (hasUnits(key)) {
            throw new ProblemException(
                    HttpStatus.CONFLICT,
                    "The plant " + Quotes.of(key) + " still has units. Delete or move them first.");
        }
        plants.delete(row);
    }

    private Plant read(PlantRevisionRow row) {
        return row.read(json, Plant.class).content();
    }
}

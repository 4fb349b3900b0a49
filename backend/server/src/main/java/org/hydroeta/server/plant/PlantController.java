package org.hydroeta.server.plant;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.security.Principal;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Revision;
import org.hydroeta.server.api.Rule;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Plants")
@RestController
@RequestMapping("/api/v1/plants")
class PlantController {

    private final Plants plants;

    PlantController(Plants plants) {
        this.plants = plants;
    }

    @Operation(summary = "List the plants")
    @Allowed(Rule.READ)
    @GetMapping
    Paged<Plant> listPlants(@FromQuery Paging paging) {
        return plants.list(paging);
    }

    @Operation(summary = "Get a plant")
    @Allowed(Rule.READ)
    @GetMapping("/{plant}")
    ResponseEntity<Plant> getPlant(@PathVariable String plant) {
        Plant found = plants.get(plant);
        return new Edit.Saved<>(found, found.revision(), false).response();
    }

    @Operation(summary = "Create or replace a plant")
    @Allowed(Rule.WRITE)
    @PutMapping("/{plant}")
    ResponseEntity<Plant> putPlant(
            @PathVariable String plant,
            @RequestBody PlantInput input,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            Principal principal) {
        return plants.put(new Edit(plant, ifMatch, principal.getName()), input).response();
    }

    @Operation(summary = "List a plant's revisions, newest first")
    @Allowed(Rule.READ)
    @GetMapping("/{plant}/revisions")
    Paged<Revision<Plant>> listPlantRevisions(@PathVariable String plant, @FromQuery Paging paging) {
        return plants.revisions(plant, paging);
    }

    @Operation(summary = "Delete a plant that has no units")
    @Allowed(Rule.WRITE)
    @DeleteMapping("/{plant}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deletePlant(@PathVariable String plant) {
        plants.delete(plant);
    }
}

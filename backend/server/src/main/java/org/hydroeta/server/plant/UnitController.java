package org.hydroeta.server.plant;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.security.Principal;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.AtRevision;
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

@Tag(name = "Units")
@RestController
@RequestMapping("/api/v1/units")
class UnitController {

    private final Units units;

    UnitController(Units units) {
        this.units = units;
    }

    @Operation(summary = "List the units")
    @Allowed(Rule.READ)
    @GetMapping
    Paged<Unit> listUnits(@FromQuery Paging paging) {
        return units.list(paging);
    }

    @Operation(summary = "Get a unit and its nameplate")
    @Allowed(Rule.READ)
    @GetMapping("/{unit}")
    ResponseEntity<Unit> getUnit(@PathVariable String unit, @FromQuery AtRevision at) {
        Unit found = units.get(unit, at.revision());
        return new Edit.Saved<>(found, found.revision(), false).response();
    }

    @Operation(summary = "Create or replace a unit")
    @Allowed(Rule.WRITE)
    @PutMapping("/{unit}")
    ResponseEntity<Unit> putUnit(
            @PathVariable String unit,
            @RequestBody UnitInput input,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            Principal principal) {
        return units.put(new Edit(unit, ifMatch, principal.getName()), input).response();
    }

    @Operation(summary = "List a unit's revisions, newest first")
    @Allowed(Rule.READ)
    @GetMapping("/{unit}/revisions")
    Paged<Revision<Unit>> listUnitRevisions(@PathVariable String unit, @FromQuery Paging paging) {
        return units.revisions(unit, paging);
    }

    @Operation(summary = "Delete a unit, with its history and results")
    @Allowed(Rule.WRITE)
    @DeleteMapping("/{unit}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteUnit(@PathVariable String unit) {
        units.delete(unit);
    }
}

package org.hydroeta.server.analysis;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.security.Principal;
import java.util.UUID;
import org.hydroeta.server.analysis.Comparisons.StoredComparison;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.job.Job;
import org.hydroeta.server.plant.Units;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Comparisons")
@RestController
class ComparisonController {

    private static final String OF_UNIT = "/api/v1/units/{unit}/comparisons";

    private final Units units;
    private final Analyses analyses;
    private final Comparisons comparisons;

    ComparisonController(Units units, Analyses analyses, Comparisons comparisons) {
        this.units = units;
        this.analyses = analyses;
        this.comparisons = comparisons;
    }

    @Operation(summary = "Start a comparison of designs on a unit's history")
    @Allowed(Rule.WRITE)
    @PostMapping(OF_UNIT)
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<Job> startComparison(
            @PathVariable String unit, @RequestBody ComparisonRequest request, Principal principal) {
        return analyses.start(units.get(unit), request, principal.getName()).accepted();
    }

    @Operation(summary = "List a unit's comparisons, newest first")
    @Allowed(Rule.READ)
    @GetMapping(OF_UNIT)
    Paged<StoredComparison> listComparisons(@PathVariable String unit, @FromQuery Paging paging) {
        return comparisons.list(units.get(unit), paging);
    }

    @Operation(summary = "A comparison's result")
    @Allowed(Rule.READ)
    @GetMapping(Comparisons.PATH + "{comparison}")
    StoredComparison getComparison(@PathVariable UUID comparison) {
        return comparisons.get(comparison);
    }
}

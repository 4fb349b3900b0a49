package org.hydroeta.server.analysis;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.security.Principal;
import java.util.UUID;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.tender.TenderTable;
import org.hydroeta.engine.turbine.CycleEfficiency;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.job.Job;
import org.hydroeta.server.plant.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Analyses")
@RestController
class AnalysisController {

    private static final String OF_UNIT = "/api/v1/units/{unit}/analyses";

    record TableSize(
            @Field(label = "Points", min = 2, max = 20, byDefault = "6")
            int count) {}

    record Volumes(
            @Field(label = "Water pumped", unit = "m³", above = 0, max = 1e13) @Nullable
            Double pumpedM3,

            @Field(label = "Water turbined", unit = "m³", above = 0, max = 1e13) @Nullable
            Double turbinedM3) {
        Volumes {
            Fields.require((pumpedM3 == null) == (turbinedM3 == null), "turbinedM3", "Give both volumes, or neither.");
        }
    }

    private final Units units;
    private final Analyses analyses;
    private final Results results;

    AnalysisController(Units units, Analyses analyses, Results results) {
        this.units = units;
        this.analyses = analyses;
        this.results = results;
    }

    @Operation(summary = "Start an analysis of a unit's history")
    @Allowed(Rule.WRITE)
    @PostMapping(OF_UNIT)
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<Job> startAnalysis(
            @PathVariable String unit, @RequestBody AnalysisRequest request, Principal principal) {
        return analyses.start(units.get(unit), request, principal.getName()).accepted();
    }

    @Operation(summary = "List a unit's analyses, newest first")
    @Allowed(Rule.READ)
    @GetMapping(OF_UNIT)
    Paged<AnalysisEntry> listAnalyses(@PathVariable String unit, @FromQuery Paging paging) {
        return results.list(units.get(unit), paging);
    }

    @Operation(summary = "A short table of loads and weights that stands for an analysis's history")
    @Allowed(Rule.READ)
    @GetMapping(Results.PATH + "{analysis}/tender-points")
    TenderTable getTenderPoints(@PathVariable UUID analysis, @FromQuery TableSize size) {
        return results.tenderTable(analysis, size.count());
    }

    @Operation(summary = "The cycle efficiency of a reversible unit over an analysis's period")
    @Allowed(Rule.READ)
    @GetMapping(Results.PATH + "{analysis}/cycle-efficiency")
    CycleEfficiency getCycleEfficiency(@PathVariable UUID analysis, @FromQuery Volumes volumes) {
        return results.cycleEfficiency(analysis, volumes.pumpedM3(), volumes.turbinedM3());
    }

    @Operation(summary = "An analysis's result")
    @Allowed(Rule.READ)
    @GetMapping(Results.PATH + "{analysis}")
    Analysis getAnalysis(@PathVariable UUID analysis) {
        return results.get(analysis);
    }
}

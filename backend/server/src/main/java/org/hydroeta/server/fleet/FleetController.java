package org.hydroeta.server.fleet;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.HashMap;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.server.analysis.AnalysisEntry;
import org.hydroeta.server.analysis.Results;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.evaluation.Evaluations;
import org.hydroeta.server.history.HistoryExtent;
import org.hydroeta.server.history.HistoryReader;
import org.hydroeta.server.plant.Plant;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Fleet")
@RestController
class FleetController {

    /**
     * A unit's line in the fleet.
     *
     * @param analysis the latest of its whole history
     */
    record FleetEntry(
            String unit,
            String name,
            Plant plant,
            boolean simulated,
            double ratedPowerMva,
            double ratedEfficiencyPct,
            HistoryExtent history,
            @Nullable AnalysisEntry analysis,
            int openCampaigns) {}

    private final Units units;
    private final Plants plants;
    private final HistoryReader history;
    private final Results results;
    private final Evaluations evaluations;

    FleetController(Units units, Plants plants, HistoryReader history, Results results, Evaluations evaluations) {
        this.evaluations = evaluations;
        this.units = units;
        this.plants = plants;
        this.history = history;
        this.results = results;
    }

    @Operation(summary = "Each unit's rated and weighted efficiency, lost energy and last sample")
    @Allowed(Rule.READ)
    @GetMapping("/api/v1/fleet")
    Paged<FleetEntry> listFleet(@FromQuery Paging paging) {
        var seen = new HashMap<String, Plant>();
        return units.list(paging).map(unit -> entry(unit, seen.computeIfAbsent(unit.plant(), plants::get)));
    }

    private FleetEntry entry(Unit unit, Plant plant) {
        Machine machine = Machine.of(unit.generator());
        return new FleetEntry(
                unit.key(),
                unit.name(),
                plant,
                unit.simulated(),
                unit.generator().ratedPowerMva(),
                machine.efficiencyPct(machine.rated()),
                history.extent(unit.key()),
                results.latestOfWholeHistory(unit).orElse(null),
                evaluations.openCampaigns(unit.key()));
    }
}

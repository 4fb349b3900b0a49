package org.hydroeta.server.evaluation;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.security.Principal;
import java.util.UUID;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.engine.campaign.TestedTurbine;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.unit.Turbine;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.campaign.Campaigns;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Campaigns")
@RestController
class TestedCurveController {
    private final Evaluations evaluations;
    private final Campaigns campaigns;
    private final Units units;

    TestedCurveController(Evaluations evaluations, Campaigns campaigns, Units units) {
        this.evaluations = evaluations;
        this.campaigns = campaigns;
        this.units = units;
    }

    @Operation(summary = "Give the campaign's unit the turbine curve of a current evaluation, in a new revision")
    @Allowed(Rule.WRITE)
    @PostMapping("/api/v1/campaigns/{campaign}/evaluations/{evaluation}/turbine-curve")
    Unit useTurbineCurve(@PathVariable String campaign, @PathVariable UUID evaluation, Principal principal) {
        Evaluation found = evaluations.get(campaign, evaluation);
        Fields.require(found.current(), "", "This evaluation is out of date. Evaluate again.");
        Campaign contract = campaigns.get(campaign);
        Unit unit = units.get(contract.unit());
        Turbine turbine = TestedTurbine.of(contract, found.determinations(), unit.turbine(), found.simulated());
        return units.put(
                        new Edit(unit.key(), null, principal.getName()), Records.with(unit.input(), "turbine", turbine))
                .value();
    }
}

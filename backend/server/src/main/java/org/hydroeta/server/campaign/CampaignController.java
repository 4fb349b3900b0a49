package org.hydroeta.server.campaign;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.security.Principal;
import org.hydroeta.engine.campaign.Campaign;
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

@Tag(name = "Campaigns")
@RestController
@RequestMapping("/api/v1/campaigns/{campaign}")
class CampaignController {
    private final Campaigns campaigns;

    CampaignController(Campaigns campaigns) {
        this.campaigns = campaigns;
    }

    @Operation(summary = "Get a campaign's parties, dates and contract")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping
    ResponseEntity<Campaign> getCampaign(@PathVariable String campaign, @FromQuery AtRevision at) {
        Campaign found = campaigns.get(campaign, at.revision());
        return new Edit.Saved<>(found, requireNonNull(found.revision()), false).response();
    }

    @Operation(summary = "Create or replace a campaign")
    @Allowed(Rule.WRITE)
    @PutMapping
    ResponseEntity<Campaign> putCampaign(
            @PathVariable String campaign,
            @RequestBody Campaign input,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            Principal principal) {
        return campaigns
                .put(new Edit(campaign, ifMatch, principal.getName()), input)
                .response();
    }

    @Operation(summary = "Delete a campaign that has no issued report")
    @Allowed(Rule.WRITE)
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteCampaign(@PathVariable String campaign) {
        campaigns.delete(campaign);
    }

    @Operation(summary = "List a campaign's revisions, newest first")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/revisions")
    Paged<Revision<Campaign>> listCampaignRevisions(@PathVariable String campaign, @FromQuery Paging paging) {
        return campaigns.revisions(campaign, paging);
    }

    @Operation(summary = "Get a campaign's instruments")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/instruments")
    InstrumentList getInstruments(@PathVariable String campaign, @FromQuery AtRevision at) {
        return campaigns.instruments(campaign, at.revision());
    }

    @Operation(summary = "Replace a campaign's instruments")
    @Allowed(Rule.ADD_TO_CAMPAIGN)
    @PutMapping("/instruments")
    InstrumentList putInstruments(
            @PathVariable String campaign, @RequestBody InstrumentList input, Principal principal) {
        return campaigns
                .put(new Edit(campaign, null, principal.getName()), input)
                .value();
    }

    @Operation(summary = "The items of the guideline's Appendix I, with their answers")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/station")
    Station getStation(@PathVariable String campaign) {
        return campaigns.station(campaign);
    }

    @Operation(summary = "Replace the answers to Appendix I")
    @Allowed(Rule.WRITE)
    @PutMapping("/station")
    Station putStation(@PathVariable String campaign, @RequestBody StationAnswers input, Principal principal) {
        return campaigns.put(new Edit(campaign, null, principal.getName()), input);
    }
}

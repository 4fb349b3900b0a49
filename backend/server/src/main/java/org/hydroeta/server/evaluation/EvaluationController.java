package org.hydroeta.server.evaluation;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.security.Principal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hydroeta.engine.campaign.Assessment;
import org.hydroeta.engine.campaign.Finding;
import org.hydroeta.engine.compliance.Verdict;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.campaign.Campaigns;
import org.hydroeta.server.campaign.Snapshots;
import org.hydroeta.server.job.Job;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Campaigns")
@RestController
@RequestMapping("/api/v1/campaigns")
class EvaluationController {
    record EvaluationRequest() {}

    /** {@code evaluation} is the latest. */
    record CampaignEntry(
            String key,
            String title,
            String unit,
            @Nullable LocalDate testDate,
            boolean simulated,
            @Nullable EvaluationEntry evaluation) {}

    /** What an evaluation would find now, apart from notes and the tests' own checks. */
    record Outlook(Verdict verdict, List<Finding> findings) {}

    private final Evaluations evaluations;
    private final Campaigns campaigns;
    private final Snapshots snapshots;

    EvaluationController(Evaluations evaluations, Campaigns campaigns, Snapshots snapshots) {
        this.evaluations = evaluations;
        this.campaigns = campaigns;
        this.snapshots = snapshots;
    }

    @Operation(summary = "List the campaigns")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping
    Paged<CampaignEntry> listCampaigns(@FromQuery Paging paging, Caller caller) {
        return campaigns
                .list(paging, caller)
                .map(campaign -> new CampaignEntry(
                        requireNonNull(campaign.key()),
                        campaign.title(),
                        campaign.unit(),
                        campaign.testDate(),
                        campaign.simulated(),
                        evaluations.list(campaign.key(), new Paging(1, 1)).items().stream()
                                .findFirst()
                                .orElse(null)));
    }

    @Operation(summary = "What a campaign still lacks for a verdict")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/{campaign}/outlook")
    Outlook getOutlook(@PathVariable String campaign) {
        Assessment now = Assessment.of(snapshots.of(campaign).dossier(), List.of());
        return new Outlook(
                now.compliance().verdict(),
                now.findings().stream()
                        .filter(finding -> finding.bearing() != Finding.Bearing.NOTE)
                        .toList());
    }

    @Operation(summary = "Start an evaluation")
    @Allowed(Rule.ADD_TO_CAMPAIGN)
    @PostMapping("/{campaign}/evaluations")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<Job> startEvaluation(
            @PathVariable String campaign,
            @RequestBody(required = false) @Nullable EvaluationRequest request,
            Principal principal) {
        return evaluations.start(campaign, principal.getName()).accepted();
    }

    @Operation(summary = "List a campaign's evaluations, newest first")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/{campaign}/evaluations")
    Paged<EvaluationEntry> listEvaluations(@PathVariable String campaign, @FromQuery Paging paging) {
        return evaluations.list(campaign, paging);
    }

    @Operation(summary = "Get an evaluation: verdicts, amounts and findings")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/{campaign}/evaluations/{evaluation}")
    Evaluation getEvaluation(@PathVariable String campaign, @PathVariable UUID evaluation) {
        return evaluations.get(campaign, evaluation);
    }
}

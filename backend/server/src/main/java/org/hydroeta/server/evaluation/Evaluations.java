package org.hydroeta.server.evaluation;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.hydroeta.engine.Engine;
import org.hydroeta.engine.campaign.Assessment;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.campaign.Campaigns;
import org.hydroeta.server.job.Job;
import org.hydroeta.server.job.Jobs;
import org.hydroeta.server.plant.Units;
import org.springframework.stereotype.Service;

/** Starts evaluations, and gives their results. */
@Service
public class Evaluations {
    static final String KIND = "EVALUATION";

    record Request(String campaign) {}

    private final EvaluationTable table;
    private final Campaigns campaigns;
    private final Units units;
    private final Jobs jobs;

    Evaluations(EvaluationTable table, Campaigns campaigns, Units units, Jobs jobs) {
        this.table = table;
        this.campaigns = campaigns;
        this.units = units;
        this.jobs = jobs;
    }

    static String path(String campaign, UUID id) {
        return "/api/v1/campaigns/" + campaign + "/evaluations/" + id;
    }

    public Job start(String campaign, String by) {
        return jobs.submit(KIND, campaigns.get(campaign).unit(), campaign, new Request(campaign), by);
    }

    /** Those of a unit that have no issued report. */
    public int openCampaigns(String unit) {
        return table.openCampaigns(unit);
    }

    List<String> changes(EvaluationTable.Head head) {
        EvaluationTable.Summary then = head.summary();
        return Stream.of(
                        campaigns.changes(head.campaign()) == then.changes() ? "" : "The campaign has changed.",
                        units.get(campaigns.get(head.campaign()).unit()).revision() == then.unitRevision()
                                ? ""
                                : "The nameplate has changed.",
                        Engine.VERSION.equals(then.engineVersion()) ? "" : "The calculations have changed.")
                .filter(change -> !change.isEmpty())
                .toList();
    }

    Evaluation get(String campaign, UUID id) {
        EvaluationTable.Head head = table.head(campaign, id);
        EvaluationTable.Summary summary = head.summary();
        Assessment found = table.assessment(id);
        List<String> changes = changes(head);
        return new Evaluation(
                id,
                campaign,
                head.createdAt(),
                summary.engineVersion(),
                summary.campaignRevision(),
                summary.unitRevision(),
                summary.simulated(),
                changes.isEmpty(),
                changes,
                path(campaign, id) + "/report",
                table.issueOf(id).orElse(null),
                found.compliance(),
                found.judged(),
                found.determinations(),
                found.findings(),
                found.tests());
    }

    Paged<EvaluationEntry> list(String campaign, Paging paging) {
        campaigns.changes(campaign);
        return table.list(campaign, paging)
                .map(head -> new EvaluationEntry(
                        head.id(),
                        head.createdAt(),
                        head.summary().verdict(),
                        head.summary().penalty(),
                        head.summary().currency(),
                        head.summary().simulated(),
                        changes(head).isEmpty(),
                        path(campaign, head.id()) + "/report",
                        table.issueOf(head.id()).orElse(null)));
    }
}

package org.hydroeta.server.evaluation;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.hydroeta.server.api.Download;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.campaign.Campaigns;
import org.hydroeta.server.campaign.Snapshot;
import org.hydroeta.server.report.Edition;
import org.hydroeta.server.report.Format;
import org.hydroeta.server.report.Report;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Makes an evaluation's report: a draft each time that it is asked for, or once and for good when it is issued. */
@Service
class Reports {
    private final EvaluationTable table;
    private final Evaluations evaluations;
    private final Campaigns campaigns;
    private final JsonMapper json;

    Reports(EvaluationTable table, Evaluations evaluations, Campaigns campaigns, JsonMapper json) {
        this.table = table;
        this.evaluations = evaluations;
        this.campaigns = campaigns;
        this.json = json;
    }

    byte[] get(String campaign, UUID id, Format format) {
        EvaluationTable.Head head = table.head(campaign, id);
        return table.issued(id, format).orElseGet(() -> format.write(report(head, null)));
    }

    String fileName(String campaign, UUID id) {
        return campaign
                + table.issueOf(id).map(issue -> "-issue-" + issue.number()).orElse("-draft");
    }

    byte[] inputs(String campaign, UUID id) {
        return table.inputs(table.head(campaign, id).id());
    }

    private Report report(EvaluationTable.Head head, Edition.@Nullable Issued issued) {
        byte[] inputs = table.inputs(head.id());
        return Report.of(
                json.readValue(inputs, Snapshot.class),
                table.assessment(head.id()),
                table.map(head.id()),
                new Edition(
                        head.createdAt(),
                        head.summary().engineVersion(),
                        Download.sha256(inputs),
                        evaluations.changes(head).isEmpty(),
                        issued));
    }

    @Transactional
    ReportIssue issue(String campaign, UUID id, String by) {
        campaigns.hold(campaign);
        EvaluationTable.Head head = table.head(campaign, id);
        if (table.issueOf(id).isPresent()) {
            throw new ProblemException(
                    HttpStatus.CONFLICT,
                    "This report has been issued. After a change, evaluate again for a new issue.");
        }
        List<String> changes = evaluations.changes(head);
        if (!changes.isEmpty()) {
            throw new ProblemException(
                    HttpStatus.CONFLICT, String.join(" ", changes) + " Evaluate again, and issue that report.");
        }
        var issued = new Edition.Issued(
                table.issues(campaign).size() + 1, Instant.now().truncatedTo(ChronoUnit.MICROS), by);
        Report report = report(head, issued);
        byte[] pdf = Format.PDF.write(report);
        var issue = new ReportIssue(
                campaign,
                id,
                issued.number(),
                Download.sha256(pdf),
                Download.sha256(table.inputs(id)),
                issued.at(),
                by);
        table.insert(issue, pdf, Format.PAGE.write(report), Format.WORKBOOK.write(report));
        return issue;
    }

    List<ReportIssue> issues(String campaign) {
        campaigns.changes(campaign);
        return table.issues(campaign);
    }

    ReportIssue find(String campaign, byte[] pdf) {
        return table.issueWith(Download.sha256(pdf))
                .filter(issue -> issue.campaign().equals(campaign))
                .orElseThrow(
                        () -> new ProblemException(
                                HttpStatus.NOT_FOUND,
                                "No report of this campaign was issued with these bytes. The file is a draft, or has been changed or saved again."));
    }
}

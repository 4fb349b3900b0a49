package org.hydroeta.server.evaluation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hydroeta.engine.Engine;
import org.hydroeta.engine.campaign.Assessment;
import org.hydroeta.engine.capability.EfficiencyMap;
import org.hydroeta.engine.compliance.Compliance;
import org.hydroeta.engine.compliance.Verdict;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.campaign.Snapshot;
import org.hydroeta.server.report.Format;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

/** The tables of evaluations and issued reports. */
@Repository
class EvaluationTable {
    private static final String ISSUE =
            "select campaign, evaluation, number, sha256, inputs_sha256, issued_at, issued_by from report_issue where ";

    /** What lists show, and what the evaluation came from. */
    record Summary(
            String engineVersion,
            int changes,
            int campaignRevision,
            int unitRevision,
            boolean simulated,
            Verdict verdict,
            @Nullable BigDecimal penalty,
            @Nullable String currency) {}

    record Head(UUID id, String campaign, Instant createdAt, Summary summary) {}

    private final JdbcClient jdbc;
    private final JsonMapper json;

    EvaluationTable(JdbcClient jdbc, JsonMapper json) {
        this.jdbc = jdbc;
        this.json = json;
    }

    void insert(UUID id, Snapshot inputs, Assessment assessment, EfficiencyMap map) {
        Compliance compliance = assessment.compliance();
        var summary = new Summary(
                Engine.VERSION,
                inputs.changes(),
                requireNonNull(inputs.campaign().revision()),
                inputs.unit().revision(),
                inputs.simulated(),
                compliance.verdict(),
                compliance.penalty(),
                compliance.currency());
        jdbc.sql("insert into evaluation values (?, ?, ?::jsonb, ?, ?::jsonb, ?::jsonb, clock_timestamp())")
                .params(
                        id,
                        requireNonNull(inputs.campaign().key()),
                        json.writeValueAsString(summary),
                        json.writeValueAsBytes(inputs),
                        json.writeValueAsString(assessment),
                        json.writeValueAsString(map))
                .update();
    }

    private List<Head> heads(String condition, Object... values) {
        return jdbc.sql("select id, campaign, created_at, summary from evaluation where campaign = ? " + condition)
                .params(values)
                .query((row, i) -> new Head(
                        row.getObject(1, UUID.class),
                        row.getString(2),
                        row.getTimestamp(3).toInstant(),
                        json.readValue(row.getString(4), Summary.class)))
                .list();
    }

    Head head(String campaign, UUID id) {
        return heads("and id = ?", campaign, id).stream()
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound("evaluation", id));
    }

    Paged<Head> list(String campaign, Paging paging) {
        return new Paged<>(
                heads(
                        "order by created_at desc limit ? offset ?",
                        campaign,
                        paging.size(),
                        paging.request().getOffset()),
                jdbc.sql("select count(*) from evaluation where campaign = ?")
                        .param(campaign)
                        .query(Long.class)
                        .single(),
                paging.page(),
                paging.size());
    }

    byte[] inputs(UUID id) {
        return bytes("select inputs from evaluation where id = ?", id).orElseThrow();
    }

    Assessment assessment(UUID id) {
        return json.readValue(
                jdbc.sql("select assessment from evaluation where id = ?")
                        .param(id)
                        .query(String.class)
                        .single(),
                Assessment.class);
    }

    EfficiencyMap map(UUID id) {
        return json.readValue(
                jdbc.sql("select efficiency_map from evaluation where id = ?")
                        .param(id)
                        .query(String.class)
                        .single(),
                EfficiencyMap.class);
    }

    private Optional<byte[]> bytes(String query, UUID id) {
        return jdbc.sql(query).param(id).query((row, i) -> row.getBytes(1)).optional();
    }

    Optional<byte[]> issued(UUID id, Format format) {
        return bytes(
                "select "
                        + switch (format) {
                            case PDF -> "pdf";
                            case PAGE -> "page";
                            case WORKBOOK -> "workbook";
                        }
                        + " from report_issue where evaluation = ?",
                id);
    }

    Optional<ReportIssue> issueOf(UUID id) {
        return jdbc.sql(ISSUE + "evaluation = ?")
                .param(id)
                .query(ReportIssue.class)
                .optional();
    }

    Optional<ReportIssue> issueWith(String sha256) {
        return jdbc.sql(ISSUE + "sha256 = ?")
                .param(sha256)
                .query(ReportIssue.class)
                .optional();
    }

    /** Newest first. */
    List<ReportIssue> issues(String campaign) {
        return jdbc.sql(ISSUE + "campaign = ? order by number desc")
                .param(campaign)
                .query(ReportIssue.class)
                .list();
    }

    void insert(ReportIssue issue, byte[] pdf, byte[] page, byte[] workbook) {
        jdbc.sql("insert into report_issue values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        issue.evaluation(),
                        issue.campaign(),
                        issue.number(),
                        pdf,
                        page,
                        workbook,
                        issue.sha256(),
                        issue.inputsSha256(),
                        issue.issuedAt().atOffset(ZoneOffset.UTC),
                        issue.issuedBy())
                .update();
    }

    int openCampaigns(String unit) {
        return jdbc.sql(
                        "select count(*) from campaign where unit = ? and not exists (select from report_issue where campaign = key)")
                .param(unit)
                .query(Integer.class)
                .single();
    }
}

package org.hydroeta.server.evaluation;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hydroeta.engine.campaign.Determination;
import org.hydroeta.engine.campaign.Finding;
import org.hydroeta.engine.campaign.TestEvidence;
import org.hydroeta.engine.compliance.Compliance;
import org.hydroeta.engine.compliance.ComplianceInput;
import org.jspecify.annotations.Nullable;

/**
 * A campaign's stored evaluation. Its figures never change.
 *
 * @param changes why it is no longer current
 * @param judged what the {@code compliance} method takes to give the same amounts
 */
record Evaluation(
        UUID id,
        String campaign,
        Instant createdAt,
        String engineVersion,
        int campaignRevision,
        int unitRevision,
        boolean simulated,
        boolean current,
        List<String> changes,
        String reportUrl,
        @Nullable ReportIssue issue,
        Compliance compliance,
        ComplianceInput judged,
        List<Determination> determinations,
        List<Finding> findings,
        List<TestEvidence> tests) {}

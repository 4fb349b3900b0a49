package org.hydroeta.server.evaluation;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.hydroeta.engine.compliance.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation as lists show it.
 *
 * @param current nothing that it came from has changed since
 * @param issue absent while its report is a draft
 */
record EvaluationEntry(
        UUID id,
        Instant createdAt,
        Verdict verdict,
        @Nullable BigDecimal penalty,
        @Nullable String currency,
        boolean simulated,
        boolean current,
        String reportUrl,
        @Nullable ReportIssue issue) {}

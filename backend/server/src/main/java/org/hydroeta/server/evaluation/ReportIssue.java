package org.hydroeta.server.evaluation;

import java.time.Instant;
import java.util.UUID;

/** A report that was issued. {@code sha256} is its PDF's. */
record ReportIssue(
        String campaign,
        UUID evaluation,
        int number,
        String sha256,
        String inputsSha256,
        Instant issuedAt,
        String issuedBy) {}

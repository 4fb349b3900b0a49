package org.hydroeta.server.campaign;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.hydroeta.engine.campaign.FieldTest;
import org.hydroeta.engine.input.Records;
import org.hydroeta.server.api.Unbound;
import org.jspecify.annotations.Nullable;

/**
 * A campaign's test as it is stored. Its input holds every default, so that a later release cannot change it.
 *
 * @param failedChecks each one's subject and finding
 * @param workbook the download that it was uploaded in
 * @param input absent in a list
 */
public record CampaignTest(
        String key,
        int revision,
        Instant savedAt,
        String savedBy,
        String method,
        @Nullable String ofUnit,
        boolean retest,
        boolean fullOpening,
        boolean simulated,
        List<String> failedChecks,
        @Nullable String workbook,
        @Nullable Unbound input) {

    public FieldTest bound() {
        return new TestInput(revision, method, ofUnit, retest, fullOpening, simulated, requireNonNull(input)).as(key);
    }

    CampaignTest listed() {
        return Records.with(this, "input", null);
    }
}

package org.hydroeta.server.report;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which state of a campaign a report shows.
 *
 * @param issued absent for a draft
 */
public record Edition(
        Instant evaluatedAt,
        String engineVersion,
        String inputsSha256,
        boolean current,
        @Nullable Issued issued) {

    public record Issued(int number, Instant at, String by) {}

    String words() {
        return issued != null ? "Issue " + issued.number : current ? "Draft" : "Draft, out of date";
    }
}

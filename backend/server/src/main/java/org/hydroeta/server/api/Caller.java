package org.hydroeta.server.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The person or token behind a request, with its rights as they are now. A handler takes it as a parameter.
 *
 * @param campaigns a contractor's own
 * @param units a historian's own
 */
public record Caller(String name, Role role, List<String> campaigns, List<String> units) {
    public static final String ATTRIBUTE = Caller.class.getName();

    /** A job of no campaign has null. */
    public void requireCampaign(@Nullable String campaign) {
        if (role == Role.CONTRACTOR && (campaign == null || !campaigns.contains(campaign))) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN,
                    "This does not belong to one of your campaigns. An administrator can give you another.");
        }
    }

    public boolean mayFeed(String unit) {
        return role != Role.HISTORIAN || units.contains(unit);
    }

    public void requireUnit(String unit) {
        if (!mayFeed(unit)) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN,
                    Quotes.of(unit)
                            + " is not one of your units, and nothing was stored. An administrator can add it.");
        }
    }
}

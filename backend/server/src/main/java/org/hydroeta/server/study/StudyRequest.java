package org.hydroeta.server.study;

import java.time.Instant;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.unit.Alteration;
import org.jspecify.annotations.Nullable;

/** Which part of a unit's history to take from water to wire, and what to try on it. */
public record StudyRequest(
        @Field(label = "From", help = "Inside the period. The first sample if left out.") @Nullable
        Instant from,

        @Field(label = "To", help = "Just past the period. The end of the last sample if left out.") @Nullable
        Instant to,

        @Field(label = "What if") @Nullable Alteration change) {

    Interval period() {
        return new Interval(from, to);
    }
}

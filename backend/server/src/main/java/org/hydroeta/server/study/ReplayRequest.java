package org.hydroeta.server.study;

import java.time.Instant;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.input.Field;
import org.jspecify.annotations.Nullable;

/** Which part of a plant's history to hold against its best sharing. */
public record ReplayRequest(
        @Field(label = "From", help = "Inside the period. The first sample of any unit if left out.") @Nullable
        Instant from,

        @Field(label = "To", help = "Just past the period. The last sample of any unit if left out.") @Nullable
        Instant to,

        @Field(
                label = "Step",
                unit = "min",
                min = 1,
                max = 1440,
                byDefault = "60",
                help = "The plant is looked at in the middle of each.")
        int stepMinutes) {

    Interval period() {
        return new Interval(from, to);
    }
}

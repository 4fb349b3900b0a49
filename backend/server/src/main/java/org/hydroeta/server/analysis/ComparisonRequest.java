package org.hydroeta.server.analysis;

import java.time.Instant;
import java.util.List;
import org.hydroeta.engine.design.Design;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.input.Field;
import org.jspecify.annotations.Nullable;

/** Which designs to take through a unit's history. */
record ComparisonRequest(
        @Field(label = "Designs", min = 2, max = 8, help = Design.HELP)
        List<Design> designs,

        @Field(label = "From", help = "Inside the period. The first sample if left out.") @Nullable
        Instant from,

        @Field(label = "To", help = "Just past the period. The end of the last sample if left out.") @Nullable
        Instant to) {

    Interval period() {
        return new Interval(from, to);
    }
}

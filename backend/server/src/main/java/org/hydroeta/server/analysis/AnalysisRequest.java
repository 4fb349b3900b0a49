package org.hydroeta.server.analysis;

import java.time.Instant;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.input.Field;
import org.jspecify.annotations.Nullable;

/** What to analyse. */
public record AnalysisRequest(
        @Field(label = "From", help = "Inside the period. The first sample if left out.") @Nullable
        Instant from,

        @Field(label = "To", help = "Just past the period. The end of the last sample if left out.") @Nullable
        Instant to,

        @Field(
                label = "Least power",
                unit = "pu",
                min = 0,
                max = 1.5,
                byDefault = "0",
                help = "Time with less output is left out of the two weighted efficiencies, and of nothing else.")
        double minPowerPu) {

    public static final AnalysisRequest WHOLE_HISTORY = new AnalysisRequest(null, null, 0);

    Interval period() {
        return new Interval(from, to);
    }
}

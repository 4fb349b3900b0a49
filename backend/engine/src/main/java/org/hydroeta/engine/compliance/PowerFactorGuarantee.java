package org.hydroeta.engine.compliance;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A guarantee that rated output can be held down to a power factor. A lower one is better. */
public record PowerFactorGuarantee(
        @Field(label = "Guaranteed", min = 0.1, max = 1) double guaranteed,

        @Field(label = "Lowest held", min = 0.1, max = 1, help = "At rated output, within the temperature limits.")
        @Nullable
        Double measured,

        @Field(label = "Agreed tolerance", min = 0, max = 0.2, byDefault = "0")
        double tolerance,

        @Field(label = "Penalty for 0.01", min = 0, max = 1e12) @Nullable
        Double penaltyPerHundredth,

        @Field(label = "Units that failed", min = 1, max = 100, rare = true, help = MeasuredGuarantee.FAILED_UNITS)
        @Nullable
        Integer failedUnits) {

    public PowerFactorGuarantee {
        Fields.check(PowerFactorGuarantee.class, guaranteed, measured, tolerance, penaltyPerHundredth, failedUnits);
    }
}

package org.hydroeta.engine.compliance;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A guarantee of rated output. It has no tolerance (CEA 10.5). */
public record OutputGuarantee(
        @Field(label = "Guaranteed", unit = "MW", above = 0, max = 5000)
        double guaranteedMw,

        @Field(
                label = "Measured",
                unit = "MW",
                above = 0,
                max = 5000,
                help = "At the specified head. A campaign takes it from its turbine test if left out.")
        @Nullable
        Double measuredMw,

        @Field(label = "Taken at", byDefault = "TERMINALS") OutputPlace at,

        @Field(label = "Penalty for each kW", min = 0, max = 1e9) @Nullable
        Double penaltyPerKw,

        @Field(label = "Rejection limit", unit = "%", min = 0, max = 100, help = "Of the guarantee, if one is agreed.")
        @Nullable
        Double rejectionLimitPct,

        @Field(
                label = "Specified head",
                unit = "m",
                above = 0,
                max = 3000,
                rare = true,
                help = "The turbine guarantee's if left out.")
        @Nullable
        Double specifiedHeadM,

        @Field(label = "Units that failed", min = 1, max = 100, rare = true, help = MeasuredGuarantee.FAILED_UNITS)
        @Nullable
        Integer failedUnits) {

    public enum OutputPlace {
        TERMINALS,
        TURBINE_SHAFT
    }

    public OutputGuarantee {
        Fields.check(
                OutputGuarantee.class,
                guaranteedMw,
                measuredMw,
                at,
                penaltyPerKw,
                rejectionLimitPct,
                specifiedHeadM,
                failedUnits);

        Fields.require(
                measuredMw == null || (measuredMw > guaranteedMw / 3 && measuredMw < 3 * guaranteedMw),
                "measuredMw",
                "This is nowhere near the guarantee. Give both in MW.");
    }
}

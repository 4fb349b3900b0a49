package org.hydroeta.engine.compliance;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A guarantee of a pumped-storage unit's cycle efficiency (CEA 7.2). */
public record CycleGuarantee(
        @Field(label = "Guaranteed", unit = "%", min = 10, max = 100)
        double guaranteedPct,

        @Field(
                label = "Generated",
                unit = "MWh",
                above = 0,
                max = 1e12,
                help = "A campaign takes both energies from its cycle test if left out.")
        @Nullable
        Double generatedMwh,

        @Field(label = "Drawn for the same water", unit = "MWh", above = 0, max = 1e12) @Nullable
        Double consumedMwh,

        @Field(label = "Penalty for 0.1 point", min = 0, max = 1e12) @Nullable
        Double penaltyPerTenthPoint,

        @Field(label = "Agreed uncertainty", unit = "%", min = 0, max = 10, help = "No tolerance if left out.")
        @Nullable
        Double uncertaintyPct,

        @Field(label = "Rejection limit", unit = "points", min = 0, max = 100, help = "If one is agreed.") @Nullable
        Double rejectionLimitPoints,

        @Field(label = "Units that failed", min = 1, max = 100, rare = true, help = MeasuredGuarantee.FAILED_UNITS)
        @Nullable
        Integer failedUnits) {

    public CycleGuarantee {
        Fields.check(
                CycleGuarantee.class,
                guaranteedPct,
                generatedMwh,
                consumedMwh,
                penaltyPerTenthPoint,
                uncertaintyPct,
                rejectionLimitPoints,
                failedUnits);

        Fields.require(
                (generatedMwh == null) == (consumedMwh == null), "consumedMwh", "Give both energies, or neither.");
        Fields.require(
                generatedMwh == null || consumedMwh == null || generatedMwh < consumedMwh,
                "generatedMwh",
                "A cycle cannot give back more than it drew. Are the two swapped?");
    }
}

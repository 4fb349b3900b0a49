package org.hydroeta.engine.turbine;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A discharge as another method found it. */
public record DischargeFrom(
        @Field(label = "Method", min = 1, max = 100, help = "Points from one method share its error.")
        String method,

        @Field(label = "Discharge", unit = "m³/s", above = 0, max = 5000, help = "Or the index, if it is relative.")
        double dischargeM3s,

        @Field(label = "Uncertainty", unit = "%", above = 0, max = 100) @Nullable
        Double uncertaintyPct,

        @Field(label = "Relative", byDefault = "false", help = "An index that is not calibrated.")
        boolean relative,

        @Field(label = "Caveat", max = 500, help = "What its own result failed or assumed.") @Nullable
        String caveat) {

    public DischargeFrom {
        Fields.check(DischargeFrom.class, method, dischargeM3s, uncertaintyPct, relative, caveat);
    }
}

package org.hydroeta.engine.turbine;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A generator's loss at one load, as another method or its model gave it. */
public record LossFrom(
        @Field(label = "Method", min = 1, max = 100, help = "Points from one method share its error.")
        String method,

        @Field(label = "Loss", unit = "kW", min = 0, max = 1e6)
        double lossKw,

        @Field(label = "At active power", unit = "MW", min = 0, max = 5000)
        double activePowerMw,

        @Field(label = "Uncertainty", unit = "%", above = 0, max = 100) @Nullable
        Double uncertaintyPct,

        @Field(label = "Caveat", max = 500, help = "What its own result failed or assumed.") @Nullable
        String caveat) {

    public LossFrom {
        Fields.check(LossFrom.class, method, lossKw, activePowerMw, uncertaintyPct, caveat);
    }
}

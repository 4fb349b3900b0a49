package org.hydroeta.engine.generator;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;

/** A row of the maker's capability chart. */
public record MakerLimit(
        @Field(label = "Active power", unit = "MW", min = 0, max = 5000)
        double activePowerMw,

        @Field(label = "Least reactive power", unit = "Mvar", min = -5000, max = 5000)
        double minReactivePowerMvar,

        @Field(label = "Greatest reactive power", unit = "Mvar", min = -5000, max = 5000)
        double maxReactivePowerMvar) {

    public MakerLimit {
        Fields.check(MakerLimit.class, activePowerMw, minReactivePowerMvar, maxReactivePowerMvar);

        Fields.require(
                minReactivePowerMvar <= maxReactivePowerMvar,
                "minReactivePowerMvar",
                "Must not be above the greatest. Under-excited is negative.");
    }
}

package org.hydroeta.engine.generator;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** Active and reactive power at the terminals, in the generator convention. */
public record Load(
        @Field(label = "Active power", unit = "MW") double activePowerMw,

        @Field(label = "Reactive power", unit = "Mvar", help = "Positive when over-excited.")
        double reactivePowerMvar,

        @Field(label = "Voltage", unit = "kV", above = 0, help = "Line to line. Rated voltage if left out.") @Nullable
        Double voltageKv) {

    public Load {
        Fields.check(Load.class, activePowerMw, reactivePowerMvar, voltageKv);
    }
}

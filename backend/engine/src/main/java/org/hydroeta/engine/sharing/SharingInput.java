package org.hydroeta.engine.sharing;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;

/** The input of the {@code load-sharing} method. */
public record SharingInput(
        @Field(
                group = "Demand",
                label = "Active power",
                unit = "MW",
                min = 0,
                max = 1e5,
                help = "Of all units together, at their terminals.")
        double activePowerMw,

        @Field(label = "Reactive power", unit = "Mvar", min = -1e5, max = 1e5, byDefault = "0")
        double reactivePowerMvar,

        @Field(label = "Units", min = 1, max = SharingUnit.MOST)
        List<SharingUnit> units) {

    public SharingInput {
        Fields.check(SharingInput.class, activePowerMw, reactivePowerMvar, units);
        units = List.copyOf(units);
    }
}

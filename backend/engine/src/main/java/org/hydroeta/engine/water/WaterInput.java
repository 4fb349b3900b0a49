package org.hydroeta.engine.water;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code water-properties} method. */
public record WaterInput(
        @Field(group = "State", label = "Temperature", unit = "°C", min = 0, max = 350)
        double temperatureC,

        @Field(label = "Pressure", unit = "kPa", above = 0, max = 100_000, byDefault = "101.325", help = "Absolute.")
        double pressureKpaAbs,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public WaterInput {
        Fields.check(WaterInput.class, temperatureC, pressureKpaAbs, uncertainties);
    }
}

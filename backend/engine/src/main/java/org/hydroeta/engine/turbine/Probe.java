package org.hydroeta.engine.turbine;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** Where a section's thermometer and its pressure tap are, if not in the section itself. */
public record Probe(
        @Field(label = "Elevation", unit = "m", min = -1000, max = 6000, help = "The section's if left out.") @Nullable
        Double elevationM,

        @Field(
                label = "Velocity",
                unit = "m/s",
                min = 0,
                max = 100,
                help = "Past the thermometer. The section's if left out.")
        @Nullable
        Double velocityMs,

        @Field(
                label = "Delay",
                unit = "s",
                min = 0,
                max = 3600,
                byDefault = "0",
                help = "From the section to the thermometer.")
        double delayS) {

    static final Probe IN_SECTION = new Probe(null, null, 0);

    public Probe {
        Fields.check(Probe.class, elevationM, velocityMs, delayS);
    }
}

package org.hydroeta.engine.turbine;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A reference section of the machine. */
public record Section(
        @Field(label = "Area", unit = "m²", above = 0, max = 1e5, help = "Leave out where the water is at rest.")
        @Nullable
        Double areaM2,

        @Field(label = "Elevation", unit = "m", min = -1000, max = 6000, help = "To which its pressure refers.")
        double elevationM) {

    public Section {
        Fields.check(Section.class, areaM2, elevationM);
    }

    double velocityMs(double dischargeM3s) {
        return areaM2 == null ? 0 : dischargeM3s / areaM2;
    }
}

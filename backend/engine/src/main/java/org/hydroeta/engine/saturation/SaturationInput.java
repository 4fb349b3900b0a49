package org.hydroeta.engine.saturation;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The input of the {@code saturation} method. */
public record SaturationInput(
        @Field(label = "Rated voltage", unit = "kV", min = 0.1, max = 500, help = "Line to line.")
        double ratedVoltageKv,

        @Field(label = "Voltages are", byDefault = "LINE", help = Saturation.BASIS_HELP)
        VoltageBasis voltageBasis,

        @Field(label = "Open-circuit points", min = 3, max = 200, help = Saturation.POINTS_HELP) @Nullable
        List<OpenCircuitPoint> points,

        @Field(label = "S(1.0)", min = 0, max = 2, help = Saturation.S10_HELP) @Nullable
        Double s10,

        @Field(label = "S(1.2)", min = 0, max = 5, help = Saturation.S12_HELP) @Nullable
        Double s12,

        @Field(label = "Air-gap field current", unit = "A", above = 0, max = 100_000, help = Saturation.AIR_GAP_HELP)
        @Nullable
        Double airGapFieldCurrentA) {

    public SaturationInput {
        Fields.check(SaturationInput.class, ratedVoltageKv, voltageBasis, points, s10, s12, airGapFieldCurrentA);
        points = new Saturation(voltageBasis, points, s10, s12, airGapFieldCurrentA).points();
    }

    Saturation saturation() {
        return new Saturation(voltageBasis, points, s10, s12, airGapFieldCurrentA);
    }
}

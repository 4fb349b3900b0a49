package org.hydroeta.engine.discharge;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code acoustic} method. */
public record AcousticInput(
        @Field(group = "Meter", label = "Diameter", unit = "m", above = 0, max = 30)
        double diameterM,

        @Field(label = "Integration", byDefault = "GAUSS_JACOBI")
        Integration integration,

        @Field(label = "Type of meter") @Nullable MeterType meterType,

        @Field(
                label = "Size of the unit",
                unit = "MW",
                above = 0,
                max = 2000,
                help = "The guideline limits some meters to 15 MW.")
        @Nullable
        Double unitPowerMw,

        @Field(label = "OWICS exponent", min = 0.5, max = 1, byDefault = "0.6", when = "integration=OWICS")
        double owicsExponent,

        @Field(
                label = "Paths",
                min = 2,
                max = 36,
                help = "Transit times in the water, with the electronics' delay taken off.")
        List<SoundPath> paths,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public enum Integration {
        GAUSS_JACOBI,
        OWICS
    }

    public enum MeterType {
        INTRUSIVE,
        NON_INTRUSIVE
    }

    public record SoundPath(
            @Field(label = "Position", min = -0.99, max = 0.99, help = "From the axis, over the radius.")
            double positionRatio,

            @Field(label = "Length", unit = "m", above = 0, max = 100)
            double lengthM,

            @Field(label = "Angle", unit = "°", min = 15, max = 85, help = "To the axis.")
            double angleDeg,

            @Field(label = "Time with the flow", unit = "µs", above = 0, max = 1e6)
            double downstreamTimeUs,

            @Field(label = "Time against it", unit = "µs", above = 0, max = 1e6)
            double upstreamTimeUs,

            @Field(label = "Plane", min = 1, max = 2, byDefault = "1")
            int plane) {

        public SoundPath {
            Fields.check(SoundPath.class, positionRatio, lengthM, angleDeg, downstreamTimeUs, upstreamTimeUs, plane);
            Fields.require(
                    upstreamTimeUs > downstreamTimeUs,
                    "upstreamTimeUs",
                    "Sound takes longer against the flow than with it. Are the two times swapped? In pumping, the flow is the other way.");
        }
    }

    public AcousticInput {
        Fields.check(
                AcousticInput.class,
                diameterM,
                integration,
                meterType,
                unitPowerMw,
                owicsExponent,
                paths,
                uncertainties);
        paths = List.copyOf(paths);
    }
}

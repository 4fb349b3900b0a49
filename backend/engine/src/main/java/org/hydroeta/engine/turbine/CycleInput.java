package org.hydroeta.engine.turbine;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code cycle-efficiency} method. Energy is at the machine's terminals. */
public record CycleInput(
        @Field(label = "Pumping") HalfCycle pumping,
        @Field(label = "Generating") HalfCycle generating,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    /** A meter's readings over one half of the cycle. */
    public record HalfCycle(
            @Field(label = "Meter at the start", unit = "MWh", min = 0, max = 1e12, byDefault = "0")
            double startMwh,

            @Field(label = "Meter at the end", unit = "MWh", above = 0, max = 1e12)
            double endMwh,

            @Field(
                    label = "Water moved",
                    unit = "m³",
                    above = 0,
                    max = 1e13,
                    help = "If the two halves' volumes differ.")
            @Nullable
            Double volumeM3) {

        public HalfCycle {
            Fields.check(HalfCycle.class, startMwh, endMwh, volumeM3);
            Fields.require(
                    endMwh > startMwh, "endMwh", "The meter must rise. Are the readings swapped, or did it roll over?");
        }
    }

    public CycleInput {
        Fields.check(CycleInput.class, pumping, generating, uncertainties);
        Fields.require(
                (pumping.volumeM3 == null) == (generating.volumeM3 == null),
                "generating.volumeM3",
                "Give the volume of both halves, or of neither.");
    }
}

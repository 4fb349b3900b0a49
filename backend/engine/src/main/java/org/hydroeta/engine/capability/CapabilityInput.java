package org.hydroeta.engine.capability;

import java.util.List;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The input of the {@code capability} method. */
public record CapabilityInput(
        @Field(label = "Generator") Generator generator,

        @Field(label = "Voltage", unit = "kV", above = 0, help = "Line to line. Rated voltage if left out.") @Nullable
        Double voltageKv,

        @Field(label = "Reversible", byDefault = "false", help = "Adds the motoring half of the chart.")
        boolean reversible,

        @Field(
                label = "Active powers",
                unit = "MW",
                min = 1,
                max = 1000,
                help = "Where to give the reactive range. Tenths of rated active power if left out.")
        @Nullable
        List<Double> activePowersMw) {

    public CapabilityInput {
        Fields.check(CapabilityInput.class, generator, voltageKv, reversible, activePowersMw);
        if (activePowersMw != null) {
            activePowersMw = List.copyOf(activePowersMw);
            Fields.require(
                    activePowersMw.stream().allMatch(Double::isFinite), "activePowersMw", "Give finite numbers.");
        }
    }
}

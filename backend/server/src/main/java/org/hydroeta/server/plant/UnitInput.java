package org.hydroeta.server.plant;

import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.unit.Transformer;
import org.hydroeta.engine.unit.Turbine;
import org.hydroeta.server.api.Edit;
import org.jspecify.annotations.Nullable;

/** A unit as it is sent. What a GET gives can be sent back. */
public record UnitInput(
        @Field(label = "Key", help = Edit.KEY_HELP) @Nullable
        String key,

        @Field(label = "Revision", min = 0, help = Edit.REVISION_HELP) @Nullable
        Integer revision,

        @Field(label = "Plant", min = 1, max = 64, help = "The plant's key.")
        String plant,

        @Field(label = "Name", min = 1, max = 200) String name,

        @Field(label = "Reversible", byDefault = "false", help = "The unit can pump.")
        boolean reversible,

        @Field(
                label = "Simulated history",
                byDefault = "false",
                help = "Its history is not measured. Every page and result says so.")
        boolean simulated,

        @Field(label = "Generator") Generator generator,

        @Field(label = "Turbine") @Nullable Turbine turbine,

        @Field(label = "Step-up transformer") @Nullable Transformer transformer) {

    Unit as(String unitKey, int number) {
        return new Unit(unitKey, number, plant, name.strip(), reversible, simulated, generator, turbine, transformer);
    }
}

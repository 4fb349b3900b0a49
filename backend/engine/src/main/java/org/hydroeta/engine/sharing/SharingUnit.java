package org.hydroeta.engine.sharing;

import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.unit.Transformer;
import org.hydroeta.engine.unit.Turbine;
import org.jspecify.annotations.Nullable;

/** A unit that takes part in sharing a plant's load. */
public record SharingUnit(
        @Field(group = "Unit", label = "Name", min = 1, max = 200)
        String name,

        @Field(label = "Can condense", byDefault = "false", help = "It can give reactive power with its runner in air.")
        boolean canCondense,

        @Field(label = "Generator") Generator generator,
        @Field(label = "Turbine") Turbine turbine,
        @Field(label = "Transformer") @Nullable Transformer transformer) {

    public static final int MOST = 24;

    public SharingUnit {
        Fields.check(SharingUnit.class, name, canCondense, generator, turbine, transformer);
    }
}

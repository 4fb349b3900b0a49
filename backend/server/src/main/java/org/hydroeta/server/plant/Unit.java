package org.hydroeta.server.plant;

import static java.util.Objects.requireNonNull;

import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.sharing.SharingUnit;
import org.hydroeta.engine.unit.Transformer;
import org.hydroeta.engine.unit.Turbine;
import org.hydroeta.engine.unit.WholeUnit;
import org.jspecify.annotations.Nullable;

/** A unit at one revision. */
public record Unit(
        String key,
        int revision,
        String plant,
        String name,
        boolean reversible,
        boolean simulated,
        Generator generator,
        @Nullable Turbine turbine,
        @Nullable Transformer transformer) {

    public WholeUnit whole() {
        return WholeUnit.of(generator, turbine, transformer);
    }

    /** Only for one with a turbine. */
    public SharingUnit sharing(boolean canCondense) {
        return new SharingUnit(name, canCondense, generator, requireNonNull(turbine), transformer);
    }

    /** To change it from this revision. */
    public UnitInput input() {
        return new UnitInput(key, revision, plant, name, reversible, simulated, generator, turbine, transformer);
    }
}

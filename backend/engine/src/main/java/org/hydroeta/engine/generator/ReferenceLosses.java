package org.hydroeta.engine.generator;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The separate losses at one load, from a test or from the maker (Bortoni 3.2). */
public record ReferenceLosses(
        @Field(label = "Windage", unit = "kW", min = 0, help = "Ventilation and air friction. Constant.")
        double windageKw,

        @Field(label = "Bearings", unit = "kW", min = 0, help = "The generator's share only. Constant.")
        double bearingKw,

        @Field(label = "Core", unit = "kW", min = 0, help = "Goes with voltage squared.")
        double coreKw,

        @Field(label = "Stator copper", unit = "kW", min = 0, help = "Goes with stator current squared.")
        double statorCopperKw,

        @Field(label = "Stray load", unit = "kW", min = 0, help = "Goes with stator current squared.")
        double strayKw,

        @Field(label = "Rotor copper", unit = "kW", min = 0, help = "Goes with field current squared.")
        double rotorCopperKw,

        @Field(label = "Brushes", unit = "kW", min = 0, help = "Goes with field current squared.")
        double brushKw,

        @Field(label = "Excitation system", unit = "kW", min = 0, help = "Goes with field current.")
        double excitationKw,

        @Field(
                label = "Auxiliaries",
                unit = "kW",
                min = 0,
                byDefault = "0",
                help = "Pumps and fans charged to the generator. Constant.")
        double auxiliaryKw,

        @Field(label = "Load at which these losses hold", help = "Leave empty for the rated point.") @Nullable
        Load reference) {

    public ReferenceLosses {
        Fields.check(
                ReferenceLosses.class,
                windageKw,
                bearingKw,
                coreKw,
                statorCopperKw,
                strayKw,
                rotorCopperKw,
                brushKw,
                excitationKw,
                auxiliaryKw,
                reference);
    }

    double totalKw() {
        return windageKw
                + bearingKw
                + coreKw
                + statorCopperKw
                + strayKw
                + rotorCopperKw
                + brushKw
                + excitationKw
                + auxiliaryKw;
    }
}

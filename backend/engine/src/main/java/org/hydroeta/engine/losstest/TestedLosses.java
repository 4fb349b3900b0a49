package org.hydroeta.engine.losstest;

import org.hydroeta.engine.generator.LossKind;
import org.hydroeta.engine.input.Field;
import org.jspecify.annotations.Nullable;

/**
 * The separate losses that a test found. One that it did not find is absent.
 *
 * @param voltageKv at which the core loss holds; absent means rated
 * @param statorCurrentA at which the stator copper and stray losses hold; absent means rated
 * @param fieldLoad at which the rotor copper, brush and excitation losses hold
 */
public record TestedLosses(
        @Field(label = "Windage", unit = "kW") @Nullable Double windageKw,
        @Field(label = "Bearings", unit = "kW") @Nullable Double bearingKw,
        @Field(label = "Core", unit = "kW") @Nullable Double coreKw,

        @Field(label = "Stator copper", unit = "kW") @Nullable
        Double statorCopperKw,

        @Field(label = "Stray load", unit = "kW") @Nullable Double strayKw,

        @Field(label = "Rotor copper", unit = "kW") @Nullable
        Double rotorCopperKw,

        @Field(label = "Brushes", unit = "kW") @Nullable Double brushKw,

        @Field(label = "Excitation system", unit = "kW") @Nullable
        Double excitationKw,

        @Field(label = "Auxiliaries", unit = "kW") @Nullable Double auxiliaryKw,
        @Nullable Double voltageKv,
        @Nullable Double statorCurrentA,
        @Nullable TestLoad fieldLoad) {

    /** A load as far as a test recorded it. */
    public record TestLoad(
            double activePowerMw,
            @Nullable Double reactivePowerMvar,
            @Nullable Double voltageKv,
            @Nullable Double statorCurrentA) {}

    @Nullable
    Double kw(LossKind kind) {
        return switch (kind) {
            case WINDAGE -> windageKw;
            case BEARING -> bearingKw;
            case CORE -> coreKw;
            case STATOR_COPPER -> statorCopperKw;
            case STRAY -> strayKw;
            case ROTOR_COPPER -> rotorCopperKw;
            case BRUSH -> brushKw;
            case EXCITATION -> excitationKw;
            case AUXILIARY -> auxiliaryKw;
        };
    }
}

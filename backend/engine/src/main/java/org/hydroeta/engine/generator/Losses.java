package org.hydroeta.engine.generator;

import org.hydroeta.engine.input.Field;

/** The separate losses at one load. */
public record Losses(
        double windageKw,
        double bearingKw,
        double coreKw,
        double statorCopperKw,
        double strayKw,
        double rotorCopperKw,
        double brushKw,
        double excitationKw,
        double auxiliaryKw,
        @Field(label = "All losses", unit = "kW") double totalKw) {}

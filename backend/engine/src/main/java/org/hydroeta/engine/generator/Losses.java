package org.hydroeta.engine.generator;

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
        double totalKw) {}

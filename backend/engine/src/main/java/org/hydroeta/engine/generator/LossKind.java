package org.hydroeta.engine.generator;

import java.util.Locale;

/** The separate losses, in the order of {@link ReferenceLosses}. */
public enum LossKind {
    WINDAGE("windageKw"),
    BEARING("bearingKw"),
    CORE("coreKw"),
    STATOR_COPPER("statorCopperKw"),
    STRAY("strayKw"),
    ROTOR_COPPER("rotorCopperKw"),
    BRUSH("brushKw"),
    EXCITATION("excitationKw"),
    AUXILIARY("auxiliaryKw");

    private final String field;

    LossKind(String field) {
        this.field = field;
    }

    /** Its field in a record of losses. */
    public String field() {
        return field;
    }

    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

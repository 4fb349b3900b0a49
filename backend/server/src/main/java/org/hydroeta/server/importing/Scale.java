package org.hydroeta.server.importing;

/** A unit that a column may be in. Its {@code toString} is its symbol. */
sealed interface Scale permits ActiveUnit, ReactiveUnit, VoltageUnit {

    String PER_UNIT = "pu";

    /** The power of ten that leads to MW, Mvar or kV. */
    default int exponent() {
        return switch (toString()) {
            case "W", "var" -> -6;
            case "kW", "kvar", "V" -> -3;
            default -> 0;
        };
    }

    /** What is left to multiply by: the rating for a value in per unit. */
    default double factor(double rating) {
        return toString().equals(PER_UNIT) ? rating : 1;
    }
}

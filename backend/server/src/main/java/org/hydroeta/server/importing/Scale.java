package org.hydroeta.server.importing;

/** A unit that a column may be in. Its {@code toString} is its symbol. */
public sealed interface Scale permits ActiveUnit, ReactiveUnit, VoltageUnit, HeadUnit {
    String PER_UNIT = "pu";

    /** The power of ten that leads to MW, Mvar or kV, or to MWh or Mvarh. */
    default int exponent() {
        return switch (toString()) {
            case "W", "var", "Wh", "varh" -> -6;
            case "kW", "kvar", "V", "kWh", "kvarh" -> -3;
            default -> 0;
        };
    }

    /** What is left to multiply by: the rating for a value in per unit. */
    default double factor(double rating) {
        return toString().equals(PER_UNIT) ? rating : this == HeadUnit.FOOT ? 0.3048 : 1;
    }

    /** Energy in each interval, in place of power. */
    default boolean isEnergy() {
        return toString().endsWith("h");
    }
}

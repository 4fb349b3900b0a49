package org.hydroeta.server.importing;

/** Units of reactive power, or of the energy in an interval. */
public enum ReactiveUnit implements Scale {
    MEGAVAR("Mvar"),
    KILOVAR("kvar"),
    VAR("var"),
    RATED_POWER(PER_UNIT),
    MEGAVAR_HOUR("Mvarh"),
    KILOVAR_HOUR("kvarh"),
    VAR_HOUR("varh");

    private final String symbol;

    ReactiveUnit(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}

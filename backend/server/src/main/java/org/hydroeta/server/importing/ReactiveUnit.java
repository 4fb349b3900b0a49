package org.hydroeta.server.importing;

/** Units of reactive power. */
public enum ReactiveUnit implements Scale {
    MEGAVAR("Mvar"),
    KILOVAR("kvar"),
    VAR("var"),
    RATED_POWER(PER_UNIT);

    private final String symbol;

    ReactiveUnit(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}

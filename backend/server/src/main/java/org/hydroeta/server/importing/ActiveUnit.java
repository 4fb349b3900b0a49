package org.hydroeta.server.importing;

/** Units of active power. */
public enum ActiveUnit implements Scale {
    MEGAWATT("MW"),
    KILOWATT("kW"),
    WATT("W"),
    RATED_POWER(PER_UNIT);

    private final String symbol;

    ActiveUnit(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}

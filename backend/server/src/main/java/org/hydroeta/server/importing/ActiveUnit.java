package org.hydroeta.server.importing;

/** Units of active power, or of the energy in an interval. */
public enum ActiveUnit implements Scale {
    MEGAWATT("MW"),
    KILOWATT("kW"),
    WATT("W"),
    RATED_POWER(PER_UNIT),
    MEGAWATT_HOUR("MWh"),
    KILOWATT_HOUR("kWh"),
    WATT_HOUR("Wh");

    private final String symbol;

    ActiveUnit(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}

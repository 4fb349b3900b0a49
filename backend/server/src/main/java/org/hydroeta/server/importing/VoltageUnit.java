package org.hydroeta.server.importing;

/** Units of voltage, line to line. */
public enum VoltageUnit implements Scale {
    KILOVOLT("kV"),
    VOLT("V"),
    RATED_VOLTAGE(PER_UNIT);

    private final String symbol;

    VoltageUnit(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}

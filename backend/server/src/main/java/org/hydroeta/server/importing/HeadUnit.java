package org.hydroeta.server.importing;

/** Units of head. */
public enum HeadUnit implements Scale {
    METRE("m"),
    FOOT("ft");

    private final String symbol;

    HeadUnit(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}

package org.hydroeta.engine.losstest;

/** The brushes' material, which assigns their voltage drop (CEA 8.1.8.4.2). */
public enum Brushes {
    CARBON(1.0),
    METAL_CARBON(0.3),
    NONE(0);

    private final double dropV;

    Brushes(double dropV) {
        this.dropV = dropV;
    }

    /** At each brush of either polarity. */
    public double dropV() {
        return dropV;
    }
}

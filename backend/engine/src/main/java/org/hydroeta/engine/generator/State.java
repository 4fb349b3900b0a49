package org.hydroeta.engine.generator;

/** What a unit is doing. */
public enum State {
    STOPPED,
    MOTORING,
    CONDENSING,
    GENERATING;

    /** Below this, power is taken for metering noise. */
    public static final double DEAD_BAND_PU = 0.01;

    /** A condenser draws its losses from the grid; more than this is drawn for the shaft. */
    public static final double MOTORING_BELOW_PU = -0.05;

    public static State of(double activePu, double reactivePu) {
        if (activePu >= DEAD_BAND_PU) {
            return GENERATING;
        }
        if (activePu < MOTORING_BELOW_PU) {
            return MOTORING;
        }
        return Math.sqrt(activePu * activePu + reactivePu * reactivePu) < DEAD_BAND_PU ? STOPPED : CONDENSING;
    }
}

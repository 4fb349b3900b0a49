package org.hydroeta.engine.saturation;

/** Whether a voltage was read between two lines, or from a line to the star point. */
public enum VoltageBasis {
    LINE,
    PHASE;

    /** Rated voltage as a voltmeter on this basis reads it. */
    public double ratedVolts(double ratedVoltageKv) {
        return ratedVoltageKv * 1000 / (this == PHASE ? Math.sqrt(3) : 1);
    }
}

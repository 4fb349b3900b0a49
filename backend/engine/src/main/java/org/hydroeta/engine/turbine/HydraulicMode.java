package org.hydroeta.engine.turbine;

/** Which way the machine runs. */
public enum HydraulicMode {
    TURBINE,
    PUMP;

    /** Output over input, in per cent, from the power on the water's side and that on the shaft's. */
    double efficiencyPct(double water, double shaft) {
        return 100 * (this == TURBINE ? shaft / water : water / shaft);
    }

    /** 1 where losses on the way to the terminals add to the shaft's power, and −1 where they come off it. */
    int lossSign() {
        return this == TURBINE ? 1 : -1;
    }
}

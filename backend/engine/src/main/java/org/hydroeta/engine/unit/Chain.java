package org.hydroeta.engine.unit;

/**
 * The way from water to wire at one load. A condenser and a pump have no water's part, and neither has a unit without a
 * turbine's curve: the three figures of the water are then zero.
 *
 * @param extrapolated the turbine is past its curve's powers or heads
 */
public record Chain(
        double activePowerMw,
        double reactivePowerMvar,
        double dischargeM3s,
        double netHeadM,
        double penstockKw,
        double turbineKw,
        double generatorKw,
        double transformerKw,
        boolean extrapolated) {

    /** Where an efficiency is taken. */
    public enum Side {
        /** From the shaft to the terminals. */
        GENERATOR,
        /** From the turbine's inlet to the terminals. */
        UNIT,
        /** From the headwater to the grid. */
        GRID
    }

    /** What the headwater gives, or without a turbine's curve the shaft. */
    public double inputMw() {
        return activePowerMw + (penstockKw + turbineKw + generatorKw) / 1000;
    }

    public double efficiencyPct(Side side) {
        return activePowerMw <= 0
                ? 0
                : 100
                        * switch (side) {
                            case GENERATOR -> activePowerMw / (activePowerMw + generatorKw / 1000);
                            case UNIT -> activePowerMw / (inputMw() - penstockKw / 1000);
                            case GRID -> Math.max(0, activePowerMw - transformerKw / 1000) / inputMw();
                        };
    }
}

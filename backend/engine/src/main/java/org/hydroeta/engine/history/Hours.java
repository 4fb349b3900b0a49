package org.hydroeta.engine.history;

/**
 * How a period's time divides. The five states add up to {@code total}; the other three are parts of running time.
 *
 * @param missing time that no sample covers
 * @param withoutReactivePower evaluated at Q = 0 or at a stated power factor
 * @param withoutVoltage evaluated at rated voltage, for want of a usable reading
 */
public record Hours(
        double total,
        double generating,
        double condensing,
        double motoring,
        double stopped,
        double missing,
        double outsideCapability,
        double withoutReactivePower,
        double withoutVoltage) {}

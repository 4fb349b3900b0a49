package org.hydroeta.engine.generator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The machine at one load.
 *
 * @param fieldCurrentPu in per unit of the air-gap field current
 * @param overloadSeconds how long the load may last, if its stator current is above rated
 */
public record OperatingPoint(
        double activePowerMw,
        double reactivePowerMvar,
        double voltageKv,
        double efficiencyPct,
        double statorCurrentA,
        double statorCurrentPu,
        @Nullable Double fieldCurrentA,
        double fieldCurrentPu,
        double loadAngleDeg,
        Losses losses,
        boolean withinCapability,
        List<Limit> limitsExceeded,
        @Nullable Double overloadSeconds) {}

package org.hydroeta.engine.capability;

import org.hydroeta.engine.generator.Limit;
import org.jspecify.annotations.Nullable;

/**
 * The reactive power that the machine can hold at one active power, and the limit at each end.
 *
 * @param unreachableBy the limit that rules out this active power altogether; the four ends are then absent
 */
public record ReactiveRange(
        double activePowerMw,
        @Nullable Double minReactivePowerMvar,
        @Nullable Limit minLimit,
        @Nullable Double maxReactivePowerMvar,
        @Nullable Limit maxLimit,
        @Nullable Limit unreachableBy) {}

package org.hydroeta.engine.history;

import org.jspecify.annotations.Nullable;

/**
 * A period's efficiencies. One is absent where the period has no time to weight it by.
 *
 * @param timeWeightedPct Σ hours·η / Σ hours over generating and condensing time (Bortoni 6.2.4)
 * @param energyWeightedPct Σ output / Σ (output + loss) over the same time
 * @param motorEnergyWeightedPct 1 − loss / consumed over motoring time
 */
public record Efficiency(
        double ratedPct,
        @Nullable Double timeWeightedPct,
        @Nullable Double energyWeightedPct,
        @Nullable Double motorEnergyWeightedPct) {}

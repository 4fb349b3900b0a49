package org.hydroeta.engine.uncertainty;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The uncertainty of one figure of a result, at 95 % confidence, and what it comes from.
 *
 * @param figure its path in the result
 * @param plusMinus in the figure's unit; for a percentage, in points
 * @param uncertaintyPct relative; absent if the figure is zero
 * @param contributions the largest first
 */
public record Budget(
        String figure,
        String label,
        String unit,
        double value,
        double plusMinus,
        @Nullable Double uncertaintyPct,
        List<Contribution> contributions) {

    /**
     * What one independent error adds.
     *
     * @param sharePct of the squared uncertainty
     * @param estimated found by sampling, to about a tenth of itself, since it has too many readings to take one by one
     */
    public record Contribution(String source, double plusMinus, double sharePct, boolean estimated) {}
}

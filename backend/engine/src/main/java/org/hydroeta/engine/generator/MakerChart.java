package org.hydroeta.engine.generator;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;

/** The maker's limits, with straight lines between their rows. They stand for every voltage, and for motoring too. In per unit. */
public final class MakerChart {
    private final double[] powers;
    private final double[] least;
    private final double[] most;

    MakerChart(List<MakerLimit> given, double mva) {
        List<MakerLimit> rows = given.stream()
                .sorted(Comparator.comparingDouble(MakerLimit::activePowerMw))
                .toList();
        powers = rows.stream().mapToDouble(row -> row.activePowerMw() / mva).toArray();
        least = rows.stream()
                .mapToDouble(row -> row.minReactivePowerMvar() / mva)
                .toArray();
        most = rows.stream()
                .mapToDouble(row -> row.maxReactivePowerMvar() / mva)
                .toArray();
        Fields.require(
                powers[0] == 0 && Arrays.stream(powers).distinct().count() == powers.length,
                "maker",
                "Start at 0 MW, and give each power once.");
        Fields.require(
                top() > 0.3
                        && IntStream.range(0, powers.length)
                                .allMatch(i -> Math.hypot(powers[i], Math.max(-least[i], most[i])) < 1.4),
                "maker",
                "These limits do not fit the rating of " + plain(mva) + " MVA. Give them in MW and Mvar.");
    }

    public double top() {
        return powers[powers.length - 1];
    }

    private double along(double[] edge, double active) {
        int found = Arrays.binarySearch(powers, Math.abs(active));
        int i = Math.max(1, Math.min(powers.length - 1, found >= 0 ? found : -found - 1));
        return edge[i - 1]
                + (edge[i] - edge[i - 1])
                        * Math.min(1, (Math.abs(active) - powers[i - 1]) / (powers[i] - powers[i - 1]));
    }

    public double least(double active) {
        return along(least, active);
    }

    public double most(double active) {
        return along(most, active);
    }

    int exceeded(double active, double reactive) {
        return (Math.abs(active) > top() + Limits.ROUNDING_PU ? Limit.MAKER_POWER.bit() : 0)
                | (reactive > most(active) + Limits.ROUNDING_PU ? Limit.MAKER_OVER_EXCITED.bit() : 0)
                | (reactive < least(active) - Limits.ROUNDING_PU ? Limit.MAKER_UNDER_EXCITED.bit() : 0);
    }
}

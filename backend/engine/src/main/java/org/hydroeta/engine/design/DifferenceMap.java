package org.hydroeta.engine.design;

import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.capability.EfficiencyMap;
import org.hydroeta.engine.capability.Region;
import org.hydroeta.engine.generator.Machine;

/**
 * A design's efficiency less the first one's, over the first one's capability chart, each at its own rated voltage.
 *
 * @param differencesPoints one row for each active power, one column for each reactive power
 */
public record DifferenceMap(
        String name,
        List<Double> activePowersMw,
        List<Double> reactivePowersMvar,
        List<List<Double>> differencesPoints,
        List<Region> regions) {

    static DifferenceMap of(String name, Machine machine, EfficiencyMap first) {
        double mva = machine.generator().ratedPowerMva();
        List<List<Double>> differences = IntStream.range(
                        0, first.activePowersMw().size())
                .mapToObj(row -> IntStream.range(0, first.reactivePowersMvar().size())
                        .mapToObj(column -> machine.efficiencyPct(machine.circuit()
                                        .at(
                                                first.activePowersMw().get(row) / mva,
                                                first.reactivePowersMvar().get(column) / mva,
                                                1))
                                - first.efficienciesPct().get(row).get(column))
                        .map(points -> Math.rint(1e6 * points) / 1e6)
                        .toList())
                .toList();
        return new DifferenceMap(
                name, first.activePowersMw(), first.reactivePowersMvar(), differences, first.regions());
    }
}

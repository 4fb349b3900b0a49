package org.hydroeta.engine.sharing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydroeta.engine.capability.Capability;
import org.hydroeta.engine.generator.Limits;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.unit.Chain;
import org.hydroeta.engine.unit.Turbine;
import org.hydroeta.engine.unit.WholeUnit;

/** What one unit may do at rated voltage, and what that costs. */
final class Member {
    /** Its mode: stopped, condensing, or else the number of the stretch between rough zones in which it generates. */
    static final int STOPPED = -2;

    static final int CONDENSING = -1;

    private static final int SLICES = 200;

    record Stretch(double fromMw, double toMw) {}

    final String name;
    final WholeUnit unit;
    final boolean canCondense;
    final double mva;
    final double nominalHeadM;

    private final double leastMw;
    private final double[] powers;
    private final double[] lowest;
    private final double[] highest;
    private final double topMw;
    private final Map<Long, List<Stretch>> stretches = new HashMap<>();

    Member(SharingUnit given) {
        name = given.name();
        canCondense = given.canCondense();
        unit = WholeUnit.of(given.generator(), given.turbine(), given.transformer());
        mva = given.generator().ratedPowerMva();
        nominalHeadM = given.turbine().headM();
        Limits limits = unit.machine().limits();
        leastMw = mva * Math.max(State.DEAD_BAND_PU, limits.minPowerPu());
        topMw = Capability.mostMw(unit.machine());
        // They crowd towards the top, where the chart curves most.
        powers = IntStream.rangeClosed(0, SLICES)
                .mapToDouble(i -> topMw * Math.sin(Math.PI / 2 * i / SLICES))
                .toArray();
        List<double[]> ranges = Arrays.stream(powers)
                .mapToObj(mw -> Capability.reactiveRange(unit.machine(), mw))
                .toList();
        lowest = ranges.stream().mapToDouble(range -> range[0]).toArray();
        highest = ranges.stream().mapToDouble(range -> range[1]).toArray();
    }

    private double along(double[] edge, double mw) {
        int found = Arrays.binarySearch(powers, mw);
        int i = Math.max(1, Math.min(SLICES, found >= 0 ? found : -found - 1));
        return edge[i - 1]
                + (edge[i] - edge[i - 1])
                        * Math.max(0, Math.min(1, (mw - powers[i - 1]) / (powers[i] - powers[i - 1])));
    }

    double leastMvar(double mw) {
        return along(lowest, mw);
    }

    double mostMvar(double mw) {
        return along(highest, mw);
    }

    /** To a thousandth of the head. */
    List<Stretch> stretches(double headM) {
        return stretches.computeIfAbsent(Math.round(1000 * headM / nominalHeadM), thousandths -> {
            double most = Math.min(topMw, unit.mostMw(nominalHeadM * thousandths / 1000));
            var allowed = new ArrayList<Stretch>();
            double from = leastMw;
            for (Turbine.RoughZone zone : requireNonNull(unit.turbine()).zones().stream()
                    .sorted(Comparator.comparingDouble(Turbine.RoughZone::fromMw))
                    .toList()) {
                allowed.add(new Stretch(from, Math.min(most, zone.fromMw())));
                from = Math.max(from, zone.toMw());
            }
            allowed.add(new Stretch(from, most));
            return allowed.stream()
                    .filter(stretch -> stretch.toMw >= stretch.fromMw)
                    .toList();
        });
    }

    /** In MW at the grid: the water at its worth, and what the transformer or a condenser draws. */
    double cost(double mw, double mvar, double headM, double waterWorth) {
        Chain chain = unit.at(mw, mvar, 1, headM);
        return chain.transformerKw() / 1000 + (mw > 0 ? waterWorth * chain.inputMw() : chain.generatorKw() / 1000);
    }

    double bestEfficiency() {
        return stretches(nominalHeadM).stream()
                .flatMapToDouble(stretch -> IntStream.rangeClosed(0, 50)
                        .mapToDouble(i -> stretch.fromMw + (stretch.toMw - stretch.fromMw) * i / 50))
                .map(mw -> unit.at(mw, 0, 1, nominalHeadM).efficiencyPct(Chain.Side.GRID) / 100)
                .max()
                .orElseThrow(() -> new InvalidInputException(
                        "turbine.roughZones", "The rough zones and limits leave this unit no load."));
    }
}

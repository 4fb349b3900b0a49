package org.hydroeta.engine.sharing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;

/** Finds the best sharing of a plant, for one demand after another. */
final class Dispatcher {
    private static final int MOST_LATTICES = 64;
    private static final int REACH = 2;

    final List<Member> members;

    /** What a MWh of water is worth at the grid: the units' best efficiency, averaged by rating. */
    final double waterWorth;

    private final Map<List<Integer>, Lattice> lattices = new HashMap<>();

    Dispatcher(List<SharingUnit> units) {
        members = Fields.each("units", units, (unit, i) -> new Member(unit));
        waterWorth = Fields.each("units", members, (member, i) -> member.mva * member.bestEfficiency()).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum()
                / members.stream().mapToDouble(member -> member.mva).sum();
    }

    /** One serves for all heads within a per cent, and the same absent units. */
    private Lattice latticeFor(double[] heads) {
        if (lattices.size() > MOST_LATTICES) {
            lattices.clear();
        }
        IntToDoubleFunction relative = i -> heads[i] / members.get(i).nominalHeadM;
        double mean = IntStream.range(0, heads.length)
                .mapToDouble(relative)
                .filter(Double::isFinite)
                .average()
                .orElse(1);
        List<Integer> key = IntStream.range(0, heads.length)
                .mapToObj(i -> Double.isNaN(heads[i])
                        ? 0
                        : (int) (Math.round(100 * mean) + 3 * Math.round(100 * (relative.applyAsDouble(i) - mean) / 3)))
                .toList();
        return lattices.computeIfAbsent(
                key,
                unused -> new Lattice(
                        members,
                        IntStream.range(0, heads.length)
                                .mapToDouble(i ->
                                        key.get(i) == 0 ? Double.NaN : members.get(i).nominalHeadM * key.get(i) / 100)
                                .toArray(),
                        waterWorth));
    }

    /** Absent if no allowed sharing meets the demand. Of equally good ones, the first of {@code known} wins. */
    Optional<Share> best(double mw, double mvar, double[] heads, List<Share> known) {
        var starts = new ArrayList<>(known);
        starts.addAll(latticeFor(heads).around(mw, mvar, REACH));
        var tried = new HashSet<List<Integer>>();
        Share best = new Share(members.size());
        for (Share start : starts) {
            best = better(best, start, mw, mvar, heads, tried);
        }
        // Near the edge of what some units can do, the grid's rounding can hide the modes that are needed.
        for (boolean improved = true; improved; ) {
            Share before = best;
            for (Share start : neighbours(before.cost < Double.POSITIVE_INFINITY ? before : allRunning(heads), heads)) {
                best = better(best, start, mw, mvar, heads, tried);
            }
            improved = best != before;
        }
        return Optional.of(best).filter(share -> share.cost < Double.POSITIVE_INFINITY);
    }

    private Share better(Share best, Share start, double mw, double mvar, double[] heads, Set<List<Integer>> tried) {
        boolean possible = IntStream.range(0, heads.length)
                .allMatch(i -> !start.runs(i)
                        || (!Double.isNaN(heads[i])
                                && start.modes[i]
                                        < members.get(i).stretches(heads[i]).size()));
        if (!possible || !tried.add(Arrays.stream(start.modes).boxed().toList())) {
            return best;
        }
        Share found = new Polish(members, heads, waterWorth, start).meeting(mw, mvar, true, best.cost);
        return found.cost < best.cost * (1 - 1e-6) ? found : best;
    }

    private Share allRunning(double[] heads) {
        var share = new Share(heads.length);
        IntStream.range(0, heads.length)
                .filter(i -> !Double.isNaN(heads[i])
                        && !members.get(i).stretches(heads[i]).isEmpty())
                .forEach(
                        i -> share.modes[i] = members.get(i).stretches(heads[i]).size() - 1);
        return share;
    }

    /** It, and it with one unit in another mode. In a small plant, with two. */
    private List<Share> neighbours(Share share, double[] heads) {
        List<Share> near = withOneChanged(share, heads);
        return heads.length > 3
                ? near
                : near.stream()
                        .flatMap(each -> withOneChanged(each, heads).stream())
                        .toList();
    }

    private List<Share> withOneChanged(Share share, double[] heads) {
        var near = new ArrayList<>(List.of(share));
        for (int i = 0; i < heads.length; i++) {
            for (int mode = Member.STOPPED;
                    !Double.isNaN(heads[i])
                            && mode < members.get(i).stretches(heads[i]).size();
                    mode++) {
                if (mode != share.modes[i] && (mode != Member.CONDENSING || members.get(i).canCondense)) {
                    Share other = share.copy();
                    other.modes[i] = mode;
                    other.mw[i] =
                            mode < 0 ? 0 : Math.max(share.mw[i], share.modes[i] < 0 ? 0.7 * members.get(i).mva : 0);
                    other.mvar[i] = mode == Member.STOPPED ? 0 : share.mvar[i];
                    near.add(other);
                }
            }
        }
        return near;
    }
}

package org.hydroeta.engine.sharing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydroeta.engine.generator.Limits;

/**
 * Finds the cheapest loads for given modes, by moving ever smaller amounts of P or Q from one unit to another. A unit
 * past its reactive range pays a steep fine, so the search can start outside and slide along that edge.
 */
final class Polish {
    private static final double FINE = 100;
    private static final double LAST_STEP_PU = 2e-4;

    private final List<Member> members;
    private final double[] heads;
    private final double waterWorth;
    private final Share share;
    private final int[] running;
    private final Member.Stretch[] ranges;
    private final double[] costs;

    Polish(List<Member> members, double[] heads, double waterWorth, Share start) {
        this.members = members;
        this.heads = heads;
        this.waterWorth = waterWorth;
        share = start.copy();
        running = IntStream.range(0, members.size()).filter(share::runs).toArray();
        ranges = IntStream.range(0, members.size())
                .mapToObj(i -> share.modes[i] < 0
                        ? new Member.Stretch(0, 0)
                        : members.get(i).stretches(heads[i]).get(share.modes[i]))
                .toArray(Member.Stretch[]::new);
        costs = new double[members.size()];
    }

    /** Its cost stays infinite if these modes cannot meet the demand, or are soon seen to stay above {@code toBeat}. */
    Share meeting(double mw, double mvar, boolean moveActive, double toBeat) {
        if (!spread(mw, mvar)) {
            return share;
        }
        Arrays.stream(running).forEach(i -> costs[i] = cost(i, share.mw[i], share.mvar[i]));
        double largest = Arrays.stream(running)
                .mapToDouble(i -> members.get(i).mva)
                .max()
                .orElse(1);
        double smallest = Arrays.stream(running)
                .mapToDouble(i -> members.get(i).mva)
                .min()
                .orElse(1);
        for (double step = largest / 20; running.length > 1 && step > LAST_STEP_PU * smallest; step /= 3) {
            for (boolean moved = true; moved; ) {
                moved = exchange(0, 3 * step);
                moved |= moveActive && (exchange(step, 0) || alongEdges(step));
            }
            // Finer steps win back at most a small part of this step for each unit.
            if (Arrays.stream(running).allMatch(i -> excess(i, share.mw[i], share.mvar[i]) == 0)
                    && Arrays.stream(costs).sum() - 0.1 * step * running.length > toBeat) {
                return share;
            }
        }
        if (Arrays.stream(running)
                .allMatch(i -> excess(i, share.mw[i], share.mvar[i]) <= Limits.ROUNDING_PU * members.get(i).mva)) {
            share.cost = Arrays.stream(running)
                    .mapToDouble(i -> members.get(i).cost(share.mw[i], share.mvar[i], heads[i], waterWorth))
                    .sum();
        }
        return share;
    }

    /** Makes the sums right, with each unit taking a part of the gap in proportion to its room. */
    private boolean spread(double mw, double mvar) {
        for (int i : running) {
            share.mw[i] = Math.max(ranges[i].fromMw(), Math.min(ranges[i].toMw(), share.mw[i]));
        }
        if (!fill(share.mw, mw, i -> ranges[i].fromMw(), i -> ranges[i].toMw())) {
            return false;
        }
        for (int i : running) {
            share.mvar[i] = Math.max(
                    members.get(i).leastMvar(share.mw[i]),
                    Math.min(members.get(i).mostMvar(share.mw[i]), share.mvar[i]));
        }
        return fill(
                        share.mvar,
                        mvar,
                        i -> members.get(i).leastMvar(share.mw[i]),
                        i -> members.get(i).mostMvar(share.mw[i]))
                || fill(share.mvar, mvar, i -> -2 * members.get(i).mva, i -> 2 * members.get(i).mva);
    }

    private boolean fill(double[] loads, double demand, IntToDoubleFunction least, IntToDoubleFunction most) {
        double gap = demand - Arrays.stream(loads).sum();
        IntToDoubleFunction room = i -> (gap > 0 ? most : least).applyAsDouble(i) - loads[i];
        double all = Arrays.stream(running).mapToDouble(room).sum();
        if (Math.abs(gap) > Math.abs(all) + 1e-9) {
            return false;
        }
        for (int i : running) {
            loads[i] += all == 0 ? 0 : gap * room.applyAsDouble(i) / all;
        }
        return true;
    }

    private double excess(int i, double mw, double mvar) {
        return Math.max(
                0, Math.max(mvar - members.get(i).mostMvar(mw), members.get(i).leastMvar(mw) - mvar));
    }

    private double cost(int i, double mw, double mvar) {
        return mw < ranges[i].fromMw() - 1e-9 || mw > ranges[i].toMw() + 1e-9
                ? Double.POSITIVE_INFINITY
                : members.get(i).cost(mw, mvar, heads[i], waterWorth) + FINE * excess(i, mw, mvar);
    }

    private double change(int i, double mw, double mvar) {
        return cost(i, share.mw[i] + mw, share.mvar[i] + mvar) - costs[i];
    }

    /** Moves this much between the pair of units that gains most by it, while any pair gains. */
    private boolean exchange(double mw, double mvar) {
        double[] up = new double[costs.length];
        double[] down = new double[costs.length];
        int[] stale = running;
        for (boolean moved = false; ; moved = true) {
            for (int i : stale) {
                up[i] = change(i, mw, mvar);
                down[i] = change(i, -mw, -mvar);
            }
            int[] pair = {running[0], running[1]};
            for (int a : running) {
                for (int b : running) {
                    if (a != b && up[a] + down[b] < up[pair[0]] + down[pair[1]]) {
                        pair = new int[] {a, b};
                    }
                }
            }
            if (!gains(up[pair[0]] + down[pair[1]])) {
                return moved;
            }
            move(pair[0], pair[1], mw, mvar);
            stale = pair;
        }
    }

    private static boolean gains(double change) {
        return change < -1e-9;
    }

    /** A unit at the edge of its reactive range can change P only together with Q. */
    private boolean alongEdges(double step) {
        boolean moved = false;
        for (int a : running) {
            Member member = members.get(a);
            DoubleUnaryOperator edge = share.mvar[a] > 0 ? member::mostMvar : member::leastMvar;
            for (int direction = -1;
                    direction <= 1 && Math.abs(edge.applyAsDouble(share.mw[a]) - share.mvar[a]) < 3 * step;
                    direction += 2) {
                for (int b : running) {
                    double mvar = edge.applyAsDouble(share.mw[a] + direction * step) - share.mvar[a];
                    if (a != b && gains(change(a, direction * step, mvar) + change(b, -direction * step, -mvar))) {
                        move(a, b, direction * step, mvar);
                        moved = true;
                    }
                }
            }
        }
        return moved;
    }

    private void move(int to, int from, double mw, double mvar) {
        for (int i : new int[] {to, from}) {
            share.mw[i] += i == to ? mw : -mw;
            share.mvar[i] += i == to ? mvar : -mvar;
            costs[i] = cost(i, share.mw[i], share.mvar[i]);
        }
    }
}

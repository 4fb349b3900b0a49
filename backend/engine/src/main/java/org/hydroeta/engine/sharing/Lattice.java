package org.hydroeta.engine.sharing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cheapest sharing for every demand on a grid of P and Q, by dynamic programming over the units. It settles which
 * units run, and on which side of their rough zones; {@link Polish} then finds the loads.
 */
final class Lattice {
    private record Option(int mode, int p, int q, double mw, double mvar, double cost) {}

    private final double stepMw;
    private final double stepMvar;
    private final int rows;
    private final int columns;
    private final int zero;
    private final List<List<Option>> options = new ArrayList<>();
    private final short[][] chosen;
    private final double[] costs;

    /** A unit whose head is NaN stays stopped. */
    Lattice(List<Member> members, double[] heads, double waterWorth) {
        int count = members.size();
        double mva = members.stream().mapToDouble(member -> member.mva).sum();
        stepMw = mva / Math.min(300, Math.max(120, 24 * count));
        stepMvar = mva / Math.min(48, Math.max(16, 4 * count));
        IntStream.range(0, count).forEach(i -> options.add(optionsOf(members.get(i), heads[i], waterWorth)));
        rows = 1
                + options.stream()
                        .mapToInt(own -> own.stream().mapToInt(Option::p).max().orElseThrow())
                        .sum();
        zero = -options.stream()
                .mapToInt(own -> own.stream().mapToInt(Option::q).min().orElseThrow())
                .sum();
        columns = zero
                + 1
                + options.stream()
                        .mapToInt(own -> own.stream().mapToInt(Option::q).max().orElseThrow())
                        .sum();
        chosen = new short[count][rows * columns];
        double[] before = new double[rows * columns];
        Arrays.fill(before, Double.POSITIVE_INFINITY);
        before[zero] = 0;
        for (int i = 0; i < count; i++) {
            before = withUnit(before, options.get(i), chosen[i]);
        }
        costs = before;
    }

    private double[] withUnit(double[] before, List<Option> own, short[] choice) {
        double[] after = before.clone();
        int[] reached = IntStream.range(0, before.length)
                .filter(cell -> before[cell] < Double.POSITIVE_INFINITY)
                .toArray();
        for (short k = 1; k < own.size(); k++) {
            int shift = own.get(k).p * columns + own.get(k).q;
            double cost = own.get(k).cost;
            for (int cell : reached) {
                if (before[cell] + cost < after[cell + shift] - 1e-9) {
                    after[cell + shift] = before[cell] + cost;
                    choice[cell + shift] = k;
                }
            }
        }
        return after;
    }

    /** A load within half a step of a grid point stands for it, with its cost moved there at a rough marginal rate. */
    private List<Option> optionsOf(Member member, double head, double waterWorth) {
        var own = new ArrayList<>(List.of(new Option(Member.STOPPED, 0, 0, 0, 0, 0)));
        if (Double.isNaN(head)) {
            return own;
        }
        List<Member.Stretch> stretches = member.stretches(head);
        for (int mode = member.canCondense ? Member.CONDENSING : 0; mode < stretches.size(); mode++) {
            Member.Stretch stretch = mode < 0 ? new Member.Stretch(0, 0) : stretches.get(mode);
            for (int p = (int) Math.round(stretch.fromMw() / stepMw); p <= Math.round(stretch.toMw() / stepMw); p++) {
                double mw = Math.max(stretch.fromMw(), Math.min(stretch.toMw(), p * stepMw));
                for (int q = (int) Math.round(member.leastMvar(mw) / stepMvar);
                        q <= Math.round(member.mostMvar(mw) / stepMvar);
                        q++) {
                    double mvar = Math.max(member.leastMvar(mw), Math.min(member.mostMvar(mw), q * stepMvar));
                    own.add(new Option(
                            mode, p, q, mw, mvar, member.cost(mw, mvar, head, waterWorth) + p * stepMw - mw));
                }
            }
        }
        return own;
    }

    /** The sharings of the grid points around a demand, nearest first. Their sums are still a little off. */
    List<Share> around(double mw, double mvar, int reach) {
        var found = new ArrayList<Share>();
        for (int i = 0; i <= 2 * reach; i++) {
            for (int j = 0; j <= 2 * reach; j++) {
                long p = Math.round(mw / stepMw) + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
                long q = zero + Math.round(mvar / stepMvar) + (j % 2 == 0 ? j / 2 : -(j + 1) / 2);
                if (p >= 0
                        && p < rows
                        && q >= 0
                        && q < columns
                        && costs[(int) (p * columns + q)] < Double.POSITIVE_INFINITY) {
                    found.add(at((int) (p * columns + q)));
                }
            }
        }
        return found;
    }

    private Share at(int last) {
        var share = new Share(chosen.length);
        int cell = last;
        for (int i = chosen.length - 1; i >= 0; i--) {
            Option option = options.get(i).get(chosen[i][cell]);
            share.modes[i] = option.mode;
            share.mw[i] = option.mw;
            share.mvar[i] = option.mvar;
            cell -= option.p * columns + option.q;
        }
        return share;
    }
}

package org.hydroeta.engine.sharing;

import static org.hydroeta.engine.input.Figures.plain;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.sharing.Replay.Causes;
import org.hydroeta.engine.unit.Economics;
import org.jspecify.annotations.Nullable;

/** Holds each moment of a plant's history against the best sharing of the same total. */
final class Replayer {

    private static final class Month {
        final double[] saved = new double[4];
        double generated;
        double unmetHours;
    }

    private static final class Use {
        int starts;
        int bestStarts;
        double running;
        double bestRunning;
        double rough;
        double withoutData;
        double pumping;
    }

    private final Dispatcher plant;
    private final List<Moments> histories;
    private final ZoneId zone;
    private final double hours;
    private final Map<YearMonth, Month> months = new TreeMap<>();
    private final List<Use> uses;

    private Share lastActual;
    private Share lastBest;
    private double[] lastHeads;
    private double comparedHours;
    private double withoutDataHours;
    private double extrapolatedHours;

    Replayer(Dispatcher plant, List<Moments> histories, ZoneId zone) {
        this.plant = plant;
        this.histories = histories;
        this.zone = zone;
        hours = Stamps.hours(histories.get(0).step);
        uses = Stream.generate(Use::new).limit(histories.size()).toList();
        lastActual = new Share(histories.size());
        lastBest = lastActual;
        lastHeads =
                DoubleStream.generate(() -> Double.NaN).limit(histories.size()).toArray();
    }

    void step(int k) {
        Month month = months.computeIfAbsent(
                YearMonth.from(Stamps.instant(histories.get(0).middle(k)).atZone(zone)), unused -> new Month());
        var actual = new Share(histories.size());
        double[] heads = new double[histories.size()];
        boolean allowed = true;
        actual.cost = 0;
        for (int i = 0; i < heads.length; i++) {
            allowed &= read(i, k, actual, heads);
        }
        Share best = actual;
        if (histories.stream().allMatch(history -> Double.isNaN(history.mw[k]))) {
            withoutDataHours += hours;
        } else {
            best = compare(actual, allowed, heads, month);
        }
        for (int i = 0; i < heads.length; i++) {
            Use use = uses.get(i);
            use.starts += !Double.isNaN(lastHeads[i]) && actual.runs(i) && !lastActual.runs(i) ? 1 : 0;
            use.bestStarts += !Double.isNaN(lastHeads[i]) && best.runs(i) && !lastBest.runs(i) ? 1 : 0;
            use.running += actual.runs(i) ? hours : 0;
            use.bestRunning += best.runs(i) ? hours : 0;
        }
        lastActual = actual;
        lastBest = best;
        lastHeads = heads;
    }

    /** Fills in what a unit did, and tells whether that was allowed. */
    private boolean read(int i, int k, Share actual, double[] heads) {
        Member member = plant.members.get(i);
        Moments history = histories.get(i);
        State state = State.of(history.mw[k] / member.mva, history.mvar[k] / member.mva);
        if (Double.isNaN(history.mw[k]) || state == State.MOTORING) {
            heads[i] = Double.NaN;
            uses.get(i).withoutData += state == State.MOTORING ? 0 : hours;
            uses.get(i).pumping += state == State.MOTORING ? hours : 0;
            return true;
        }
        heads[i] = member.unit.headOr(history.headM[k]);
        if (state == State.STOPPED) {
            return true;
        }
        double mw = state == State.GENERATING ? history.mw[k] : 0;
        List<Member.Stretch> stretches = member.stretches(heads[i]);
        OptionalInt within = IntStream.range(0, stretches.size())
                .filter(s -> mw >= stretches.get(s).fromMw()
                        && mw <= stretches.get(s).toMw())
                .findFirst();
        actual.modes[i] = mw == 0 ? Member.CONDENSING : within.orElse(Math.max(0, stretches.size() - 1));
        actual.mw[i] = mw;
        actual.mvar[i] = history.mvar[k];
        actual.cost += member.cost(mw, history.mvar[k], heads[i], plant.waterWorth);
        uses.get(i).rough += member.unit.isRough(mw) ? hours : 0;
        return (mw == 0 || within.isPresent())
                && history.mvar[k] >= member.leastMvar(mw)
                && history.mvar[k] <= member.mostMvar(mw);
    }

    private Share compare(Share actual, boolean allowed, double[] heads, Month month) {
        double mw = Arrays.stream(actual.mw).sum();
        double mvar = Arrays.stream(actual.mvar).sum();
        month.generated += hours * mw;
        comparedHours += hours;
        Optional<Share> found =
                actual.cost == 0 ? Optional.of(actual) : plant.best(mw, mvar, heads, List.of(lastBest, actual));
        if (found.isEmpty() && !allowed) {
            month.unmetHours += hours;
            return actual;
        }
        Share best = found.filter(share -> !allowed || share.cost < actual.cost).orElse(actual);
        boolean extrapolated = IntStream.range(0, heads.length)
                .anyMatch(i -> Stream.of(actual, best)
                        .anyMatch(share -> share.mw[i] > 0
                                && plant.members
                                        .get(i)
                                        .unit
                                        .at(share.mw[i], share.mvar[i], 1, heads[i])
                                        .extrapolated()));
        extrapolatedHours += extrapolated ? hours : 0;
        if (!allowed) {
            month.saved[3] += hours * (actual.cost - best.cost);
        } else if (best != actual) {
            DoubleUnaryOperator between = cost -> Math.max(best.cost, Math.min(actual.cost, cost));
            double reactive = between.applyAsDouble(new Polish(plant.members, heads, plant.waterWorth, actual)
                    .meeting(mw, mvar, false, Double.POSITIVE_INFINITY)
                    .cost);
            double active = best.runsTheSameUnitsAs(actual)
                    ? best.cost
                    : Math.min(
                            reactive,
                            between.applyAsDouble(new Polish(plant.members, heads, plant.waterWorth, actual)
                                    .meeting(mw, mvar, true, Double.POSITIVE_INFINITY)
                                    .cost));
            month.saved[0] += hours * (actual.cost - reactive);
            month.saved[1] += hours * (reactive - active);
            month.saved[2] += hours * (active - best.cost);
        }
        return best;
    }

    private static Causes causes(Collection<Month> some) {
        IntToDoubleFunction sum =
                cause -> some.stream().mapToDouble(month -> month.saved[cause]).sum();
        return new Causes(sum.applyAsDouble(0), sum.applyAsDouble(1), sum.applyAsDouble(2), sum.applyAsDouble(3));
    }

    Replay finish(@Nullable Economics economics) {
        Fields.require(comparedHours > 0, "", "No unit has a sample in this period. Choose another.");
        DoubleFunction<Optional<Double>> money =
                mwh -> Optional.ofNullable(economics).map(prices -> mwh * prices.pricePerMwh());
        List<Replay.ReplayMonth> figures = months.entrySet().stream()
                .map(entry -> {
                    double saved = Arrays.stream(entry.getValue().saved).sum();
                    return new Replay.ReplayMonth(
                            entry.getKey(),
                            entry.getValue().generated,
                            saved,
                            money.apply(saved).orElse(null),
                            causes(List.of(entry.getValue())),
                            entry.getValue().unmetHours);
                })
                .toList();
        double saved =
                figures.stream().mapToDouble(Replay.ReplayMonth::savedMwh).sum();
        double unmet =
                figures.stream().mapToDouble(Replay.ReplayMonth::unmetHours).sum();
        Moments first = histories.get(0);
        Stream<String> own = Stream.concat(
                Stream.of(
                                unmet == 0
                                        ? ""
                                        : "For " + plain(unmet)
                                                + " h no allowed sharing meets what the plant gave. Nothing is counted as saved then.",
                                extrapolatedHours == 0
                                        ? ""
                                        : "For " + plain(extrapolatedHours)
                                                + " h a turbine is past its curve, and its water is extrapolated.")
                        .filter(warning -> !warning.isEmpty()),
                Economics.warnings(comparedHours, economics).stream());
        return new Replay(
                Stamps.instant(first.from),
                Stamps.instant(first.from + first.mw.length * first.step),
                economics == null ? null : economics.currency(),
                comparedHours - unmet,
                unmet,
                withoutDataHours,
                figures.stream().mapToDouble(Replay.ReplayMonth::generatedMwh).sum(),
                saved,
                money.apply(saved).orElse(null),
                Economics.Worth.of(saved, comparedHours, economics),
                causes(months.values()),
                figures,
                Fields.each(
                        "units",
                        uses,
                        (use, i) -> new Replay.ReplayUnit(
                                plant.members.get(i).name,
                                plant.members.get(i).unit.basis(),
                                use.starts,
                                use.bestStarts,
                                use.running,
                                use.bestRunning,
                                use.rough,
                                use.withoutData,
                                use.pumping)),
                Stream.concat(
                                Stream.of(
                                        "This is an upper bound. It takes every stopped unit to be available, starts to be free, and no reserve to be needed."),
                                Sharing.warningsOf(plant, own).stream())
                        .toList());
    }
}

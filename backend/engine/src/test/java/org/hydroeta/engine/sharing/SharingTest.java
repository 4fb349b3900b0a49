package org.hydroeta.engine.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.unit.MadeUp;
import org.hydroeta.engine.unit.Transformer;
import org.hydroeta.engine.unit.Turbine;
import org.junit.jupiter.api.Test;

class SharingTest {
    private static SharingUnit unit(Random random) {
        double mva = 20 + 130 * random.nextDouble();
        double peak = 88 + 6 * random.nextDouble();
        double best = 0.65 + 0.25 * random.nextDouble();
        double rough = (0.25 + 0.2 * random.nextDouble()) * mva;
        return new SharingUnit(
                "Unit",
                random.nextBoolean(),
                MadeUp.generator(mva),
                with(
                        MadeUp.turbine(0.97 * mva, share -> peak - 50 * Math.pow(share - best, 2)),
                        "roughZones",
                        List.of(new Turbine.RoughZone(rough, rough + 0.15 * mva)),
                        "penstockLossM",
                        2,
                        "penstockDischargeM3s",
                        mva),
                new Transformer(mva, mva, 4 * mva));
    }

    private static List<SharingUnit> plant(Random random, int units) {
        return Stream.generate(() -> unit(random)).limit(units).toList();
    }

    /** By the generator's own limits, and not the search's table of them. Infinite if it is not allowed. */
    private static double cost(Dispatcher plant, int i, double mw, double mvar) {
        Member member = plant.members.get(i);
        if (mw == 0 && mvar == 0) {
            return 0;
        }
        boolean allowed = member.unit.machine().at(new Load(mw, mvar, null)).withinCapability()
                && (mw == 0
                        ? member.canCondense
                        : mw >= 0.01 * member.mva
                                && mw <= member.stretches(100).get(1).toMw() + 1e-6
                                && !member.unit.isRough(mw));
        return allowed ? member.cost(mw, mvar, 100, plant.waterWorth) : Double.POSITIVE_INFINITY;
    }

    private static double best(Dispatcher plant, double mw, double mvar) {
        Optional<Share> found = plant.best(
                mw, mvar, plant.members.stream().mapToDouble(member -> 100).toArray(), List.of());
        found.ifPresent(share -> {
            assertThat(Arrays.stream(share.mw).sum()).isCloseTo(mw, within(1e-6));
            assertThat(Arrays.stream(share.mvar).sum()).isCloseTo(mvar, within(1e-6));
            IntStream.range(0, share.mw.length)
                    .forEach(i -> assertThat(plant.members.get(i).unit.isRough(share.mw[i] - 1e-8)
                                    && plant.members.get(i).unit.isRough(share.mw[i] + 1e-8))
                            .isFalse());
        });
        return found.map(share -> share.cost).orElse(Double.POSITIVE_INFINITY);
    }

    @Property(seed = "6", tries = 25)
    void twoUnitsMatchABruteForceSearch(@ForAll long seed) {
        var random = new Random(seed);
        var plant = new Dispatcher(plant(random, 2));
        double mva = plant.members.get(0).mva + plant.members.get(1).mva;
        double mw = mva * (0.05 + 0.8 * random.nextDouble());
        double mvar = mva * (0.6 * random.nextDouble() - 0.25);
        double brute = IntStream.rangeClosed(0, 500)
                .mapToDouble(p -> p == 500 ? mw : mw * p / 500)
                .flatMap(first -> DoubleStream.concat(
                                DoubleStream.of(0, mvar),
                                IntStream.rangeClosed(-60, 60).mapToDouble(q -> plant.members.get(0).mva * q / 75))
                        .filter(q -> first < 1.1 * plant.members.get(0).mva
                                && mw - first < 1.1 * plant.members.get(1).mva
                                && Math.abs(mvar - q) < plant.members.get(1).mva
                                && Math.abs(q) < plant.members.get(0).mva)
                        .map(q -> cost(plant, 0, first, q) + cost(plant, 1, mw - first, mvar - q)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        assertThat(best(plant, mw, mvar)).isBetween(brute * (1 - 1e-3), brute * (1 + 1e-5));
    }

    @Property(seed = "6", tries = 12)
    void itIsNeverWorseThanAnAllowedSharing(@ForAll long seed) {
        var random = new Random(seed);
        var plant = new Dispatcher(plant(random, 2 + random.nextInt(5)));
        for (int trial = 0; trial < 60; trial++) {
            double[] sums = new double[3];
            for (int i = 0; i < plant.members.size(); i++) {
                double mva = random.nextInt(4) == 0 ? 0 : plant.members.get(i).mva;
                double mw = mva * (trial % 2 == 0 ? 0.62 + 0.32 * random.nextDouble() : random.nextDouble());
                double mvar = mva * (0.1 + 0.15 * random.nextGaussian()) + 0.0;
                sums[0] += mw;
                sums[1] += mvar;
                sums[2] += cost(plant, i, mw, mvar);
            }
            assertThat(best(plant, sums[0], sums[1])).isLessThanOrEqualTo(sums[2] * (1 + 1e-5));
        }
    }

    @Test
    void aReplayCountsCausesStartsAndHoursThatCannotBeCompared() {
        var unit = new SharingUnit(
                "Unit",
                false,
                MadeUp.generator(100),
                MadeUp.turbine(97, share -> 92 - 50 * Math.pow(share - 0.8, 2)),
                null);
        // Unequal reactive power; unequal active power; two units where one would do; an overload; one unit silent.
        double[][][] loads = {{{75, 30}, {90, 0}, {35, 0}, {99, 60}, {70, 0}}, {{75, -30}, {60, 0}, {35, 0}, {99, 60}}};
        List<Moments> histories = Stream.of(loads)
                .map(own -> {
                    var moments = new Moments(Instant.EPOCH, Instant.ofEpochSecond(6 * 3600), 60);
                    var day = new Samples(0);
                    IntStream.range(0, own.length)
                            .forEach(i -> day.add(i * Stamps.HOUR, Stamps.HOUR, own[i][0], own[i][1], 10, Double.NaN));
                    moments.add(day);
                    return moments;
                })
                .toList();
        Replay replay = Replay.of(List.of(unit, unit), histories, ZoneOffset.UTC, null, share -> {});
        // 45 kW of copper loss in each unit, through the turbine at its margin and back at its best.
        assertThat(replay.causes().reactiveSharingMwh()).isCloseTo(0.088, within(0.003));
        // By hand, 2.166 and 9.45 MWh of water in the next two hours, each worth 0.9046 at the unit's best.
        assertThat(replay.causes().activeSharingMwh() + replay.causes().choiceOfUnitsMwh())
                .isCloseTo(10.51, within(0.03));
        assertThat(replay.causes().choiceOfUnitsMwh()).isStrictlyBetween(1.0, 8.55);
        assertThat(List.of(replay.hours(), replay.unmetHours(), replay.withoutDataHours()))
                .containsExactly(4.0, 1.0, 1.0);
        assertThat(replay.units().get(1).withoutDataHours()).isEqualTo(2);
        assertThat(replay.units().stream()
                        .mapToInt(Replay.ReplayUnit::bestStarts)
                        .sum())
                .isEqualTo(1);
    }

    @Test
    void aDemandThatCannotBeMetIsRefused() {
        assertRefused("activePowerMw", () -> Sharing.of(new SharingInput(900, 0, plant(new Random(1), 2))))
                .contains("at most");
    }
}

package org.hydroeta.engine.sharing;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.hydroeta.engine.unit.Economics;
import org.hydroeta.engine.unit.Economics.Worth;
import org.jspecify.annotations.Nullable;

/**
 * What the best sharing would have saved over a plant's history. It is an upper bound.
 *
 * @param hours in which the sharing was compared
 * @param unmetHours in which no allowed sharing meets what the plant gave; nothing is counted as saved in them
 * @param withoutDataHours in which no unit has a sample
 */
public record Replay(
        Instant from,
        Instant to,
        @Nullable String currency,
        double hours,
        double unmetHours,
        double withoutDataHours,
        double generatedMwh,
        double savedMwh,
        @Nullable Double savedMoney,
        Worth saved,
        Causes causes,
        List<ReplayMonth> months,
        List<ReplayUnit> units,
        List<String> warnings) {

    /**
     * The saving, in MWh, by what brings it.
     *
     * @param limitsMwh in hours when a unit was in a rough zone or past a limit; keeping out can cost energy
     */
    public record Causes(
            double reactiveSharingMwh, double activeSharingMwh, double choiceOfUnitsMwh, double limitsMwh) {}

    public record ReplayMonth(
            YearMonth month,
            double generatedMwh,
            double savedMwh,
            @Nullable Double savedMoney,
            Causes causes,
            double unmetHours) {}

    /** In {@code withoutDataHours} and {@code pumpingHours} it takes no part, and the others share their own load. */
    public record ReplayUnit(
            String name,
            String basis,
            int starts,
            int bestStarts,
            double runningHours,
            double bestRunningHours,
            double roughHours,
            double withoutDataHours,
            double pumpingHours) {}

    /** {@code progress} takes the share that is done, and may throw to end the work. */
    public static Replay of(
            List<SharingUnit> units,
            List<Moments> histories,
            ZoneId zone,
            @Nullable Economics economics,
            DoubleConsumer progress) {
        histories.forEach(Moments::finish);
        var replayer = new Replayer(new Dispatcher(units), histories, zone);
        int steps = histories.get(0).mw.length;
        for (int k = 0; k < steps; k++) {
            replayer.step(k);
            progress.accept((double) k / steps);
        }
        return replayer.finish(economics);
    }
}

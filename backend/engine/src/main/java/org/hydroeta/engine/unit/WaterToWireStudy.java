package org.hydroeta.engine.unit;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.history.Timeline;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.unit.Economics.Worth;
import org.jspecify.annotations.Nullable;

/**
 * A unit's history from water to wire, in energy and money. The efficiencies are by energy, with the losses of
 * condensing; pumping is left out of them.
 *
 * @param basis where the turbine's curve comes from
 * @param hours that the history covers
 * @param inputMwh at the headwater, or without a turbine's curve at the shaft
 * @param reactive what the generator's and transformer's losses owe to reactive power while generating; it is part of theirs
 * @param tenthOfAPoint of efficiency, over the whole chain
 */
public record WaterToWireStudy(
        Instant from,
        Instant to,
        double hours,
        String basis,
        @Nullable String currency,
        double inputMwh,
        double generatedMwh,
        double deliveredMwh,
        @Nullable Double waterM3,
        @Nullable Double generatorPct,
        @Nullable Double unitPct,
        @Nullable Double gridPct,
        List<LossLink> losses,
        Worth allLosses,
        Worth reactive,
        Worth tenthOfAPoint,
        double roughHours,
        @Nullable Gain gain,
        List<String> warnings) {

    public enum Link {
        PENSTOCK,
        TURBINE,
        GENERATOR,
        TRANSFORMER,
        CONDENSING,
        MOTORING
    }

    public record LossLink(Link link, double mwh, Worth worth) {}

    /**
     * What a change would bring, from the same water.
     *
     * @param netPresentValue absent, as is {@code paybackYears}, without a cost and a price
     */
    public record Gain(
            String basis,
            Worth worth,
            @Nullable Double gridPct,
            @Nullable Double netPresentValue,
            @Nullable Double paybackYears) {}

    /** Takes a history's blocks in the order of time, from the last entry before the period on. */
    public static final class Builder {
        private final Ledger now;
        private final @Nullable Ledger changed;
        private final @Nullable Alteration change;
        private final Timeline timeline;

        public Builder(WholeUnit unit, @Nullable Alteration change, Interval period) {
            this.change = change;
            now = new Ledger(unit);
            changed = change == null
                    ? null
                    : new Ledger(InvalidInputException.under("change", () -> change.appliedTo(unit)));
            timeline = new Timeline(period, this::visit);
        }

        private void visit(Samples block, int i, long start, long end) {
            now.add(block, i, Stamps.hours(end - start), null);
            if (changed != null) {
                changed.add(
                        block,
                        i,
                        Stamps.hours(end - start),
                        requireNonNull(change).voltageKv());
            }
        }

        public void add(Samples block) {
            timeline.add(block);
        }

        public WaterToWireStudy finish(@Nullable Economics economics) {
            Timeline.Covered covered = Fields.needed(
                    timeline.finish().orElse(null),
                    "",
                    "There is no history in this period. Import some, or choose another period.");
            DoubleFunction<Worth> worth = mwh -> Worth.of(mwh, now.hours, economics);
            double[] lost = {now.penstock, now.turbine, now.generator, now.transformer, now.condensing, now.motoring};
            boolean water = now.unit.turbine() != null;
            double unitInput = now.input() - now.penstock + now.condensingInGenerator;
            return new WaterToWireStudy(
                    Stamps.instant(covered.start()),
                    Stamps.instant(covered.end()),
                    now.hours,
                    now.unit.basis(),
                    economics == null ? null : economics.currency(),
                    now.input(),
                    now.generated,
                    now.delivered(),
                    water ? now.waterM3 : null,
                    now.generated > 0
                            ? 100 * now.generated / (now.generated + now.generator + now.condensingInGenerator)
                            : null,
                    water && now.generated > 0 ? 100 * now.generated / unitInput : null,
                    gridPct(now),
                    Stream.of(Link.values())
                            .filter(link -> lost[link.ordinal()] > 0)
                            .map(link -> new LossLink(link, lost[link.ordinal()], worth.apply(lost[link.ordinal()])))
                            .toList(),
                    worth.apply(Arrays.stream(lost).sum()),
                    worth.apply(now.reactive),
                    worth.apply(now.input() / 1000),
                    now.roughHours,
                    changed == null ? null : gain(changed, worth),
                    warnings(Stamps.hours(covered.end() - covered.start()), economics));
        }

        private static @Nullable Double gridPct(Ledger ledger) {
            return ledger.unit.turbine() != null && ledger.generated > 0
                    ? 100 * ledger.delivered() / ledger.input()
                    : null;
        }

        /** The unit keeps its loads. What it then draws less goes through it at its new mean efficiency. */
        private Gain gain(Ledger after, DoubleFunction<Worth> worth) {
            double saved = after.generated > 0
                    ? (now.input() - after.input()) * (after.generated - after.transformer) / after.input()
                    : 0;
            Worth gained = worth.apply(saved + after.delivered() - now.delivered() + now.motoring - after.motoring);
            Double cost = requireNonNull(change).cost();
            Double yearly = gained.perYear();
            return new Gain(
                    after.unit.basis(),
                    gained,
                    gridPct(after),
                    cost == null || gained.presentValue() == null ? null : gained.presentValue() - cost,
                    cost == null || yearly == null || yearly <= 0 ? null : cost / yearly);
        }

        private List<String> warnings(double periodHours, @Nullable Economics economics) {
            var warnings = new LinkedHashSet<>(now.unit.warnings());
            warnings.addAll(now.unit.machine().warnings(0));
            BiConsumer<Double, String> ifAny = (hours, message) -> {
                if (hours > 0.005) {
                    warnings.add("For " + plain(hours, 2) + " h " + message);
                }
            };
            ifAny.accept(periodHours - now.hours, "there is no sample. The figures are for the rest.");
            ifAny.accept(
                    now.extrapolatedHours,
                    "the turbine is past its curve's powers or heads, and its water is extrapolated.");
            ifAny.accept(
                    now.unit.turbine() == null ? 0 : now.constantHeadHours,
                    "there is no usable head, and the constant one is taken.");
            ifAny.accept(now.motoringHours, "the unit pumps. Only its electrical losses are counted then.");
            if (changed != null) {
                warnings.addAll(changed.unit.warnings());
                ifAny.accept(
                        changed.pastLimitHours - now.pastLimitHours,
                        "more than now, the changed generator would be past its limits.");
                ifAny.accept(
                        changed.extrapolatedHours - now.extrapolatedHours,
                        "more than now, the changed turbine would be past its curve.");
                if (!changed.unit.basis().equals(now.unit.basis())) {
                    warnings.add("The two curves have different origins, so the gain holds the errors of both.");
                }
            }
            warnings.addAll(Economics.warnings(now.hours, economics));
            return List.copyOf(warnings);
        }
    }
}

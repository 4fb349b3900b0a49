package org.hydroeta.engine.design;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.capability.EfficiencyMap;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.history.Histogram;
import org.hydroeta.engine.history.Hours;
import org.hydroeta.engine.history.Performance;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.tender.OperatingPoints;
import org.hydroeta.engine.tender.OperatingPointsInput;
import org.hydroeta.engine.tender.TenderPoint;
import org.hydroeta.engine.tender.TenderTable;
import org.hydroeta.engine.tender.Weighted;
import org.jspecify.annotations.Nullable;

/**
 * Designs on one duty: a set of weights, or a history.
 *
 * @param maps one for each design but the first
 * @param histogram of the history, if the duty is one
 */
public record Comparison(
        List<DesignFigures> designs,
        List<DifferenceMap> maps,
        @Nullable Histogram histogram,
        List<String> warnings) {

    /**
     * One design on the duty. Its differences are from the first design.
     *
     * @param weightedEfficiencyPct by time, or by the weights as shares of time
     * @param outsideCapabilityPct of running time
     */
    public record DesignFigures(
            String name,
            double ratedPct,
            @Nullable Double weightedEfficiencyPct,
            @Nullable Double energyWeightedPct,
            double lossMwhPerYear,
            @Nullable Double differencePoints,
            @Nullable Double energyDifferencePoints,
            double differenceMwhPerYear,
            double outsideCapabilityPct,
            @Nullable Sizing sizing) {}

    private record Duty(
            @Nullable Double byTimePct,
            @Nullable Double byEnergyPct,
            double lossMwhPerYear,
            double outsidePct,
            List<String> warnings) {}

    private static final double HOURS_IN_A_YEAR = 8760;

    public static Comparison of(ComparisonInput input) {
        List<Machine> machines = Design.machines(input.designs());
        List<Duty> duties =
                input.designs().stream().map(design -> onWeights(design, input)).toList();
        return of(
                input.designs(),
                machines,
                duties,
                null,
                input.points().stream().anyMatch(point -> point.activePowerMw() < 0),
                List.of());
    }

    private static Duty onWeights(Design design, ComparisonInput input) {
        // A voltage is the first design's, and means the same in per unit for the others.
        double kvRatio = design.generator().ratedVoltageKv()
                / input.designs().get(0).generator().ratedVoltageKv();
        List<TenderPoint> points = input.points().stream()
                .map(point -> new TenderPoint(
                        point.activePowerMw(),
                        point.reactivePowerMvar(),
                        point.voltageKv() == null ? null : point.voltageKv() * kvRatio,
                        point.weight()))
                .toList();
        OperatingPoints result = OperatingPoints.of(new OperatingPointsInput(design.generator(), points));
        double lossKw = requireNonNull(
                Weighted.mean(points, i -> result.points().get(i).losses().totalKw()));
        double outside =
                requireNonNull(Weighted.mean(points, i -> result.points().get(i).withinCapability() ? 0 : 100));
        return new Duty(
                result.weightedEfficiencyPct(),
                TenderTable.energyWeightedPct(points, result.points()),
                lossKw * input.hoursPerYear() / 1000,
                outside,
                result.warnings());
    }

    /** {@code performances} are those of one history on each design. A year is taken to be like the time that it covers. */
    public static Comparison onHistory(List<Design> designs, List<Performance> performances) {
        Hours hours = performances.get(0).hours();
        double running = hours.generating() + hours.condensing() + hours.motoring();
        Fields.require(running > 0, "", "The unit did not run in this period. Choose another.");
        double covered = hours.total() - hours.missing();
        List<Duty> duties = performances.stream()
                .map(each -> new Duty(
                        each.efficiency().timeWeightedPct(),
                        each.efficiency().energyWeightedPct(),
                        each.energy().lossMwh() * HOURS_IN_A_YEAR / covered,
                        100 * each.hours().outsideCapability() / running,
                        each.warnings()))
                .toList();
        List<String> seasons = covered >= 0.9 * HOURS_IN_A_YEAR
                ? List.of()
                : List.of("The history covers " + plain(covered, 1)
                        + " h. The figures for a year assume that the rest of it is alike.");
        return of(
                designs,
                Design.machines(designs),
                duties,
                performances.get(0).histogram(),
                hours.motoring() > 0,
                seasons);
    }

    private static Comparison of(
            List<Design> designs,
            List<Machine> machines,
            List<Duty> duties,
            @Nullable Histogram histogram,
            boolean motoring,
            List<String> general) {
        Duty first = duties.get(0);
        EfficiencyMap firstMap = EfficiencyMap.of(designs.get(0).generator(), null, motoring);
        var figures = new ArrayList<DesignFigures>();
        var warnings = new LinkedHashSet<>(general);
        for (int i = 0; i < designs.size(); i++) {
            Design design = designs.get(i);
            Duty duty = duties.get(i);
            figures.add(new DesignFigures(
                    design.name(),
                    machines.get(i).efficiencyPct(machines.get(i).rated()),
                    duty.byTimePct,
                    duty.byEnergyPct,
                    duty.lossMwhPerYear,
                    less(duty.byTimePct, first.byTimePct),
                    less(duty.byEnergyPct, first.byEnergyPct),
                    duty.lossMwhPerYear - first.lossMwhPerYear,
                    duty.outsidePct,
                    Sizing.of(design, designs.get(0))));
            for (String warning : duty.warnings) {
                warnings.add(
                        duties.stream().allMatch(each -> each.warnings.contains(warning))
                                ? warning
                                : design.name() + ": " + warning);
            }
        }
        List<DifferenceMap> maps = IntStream.range(1, designs.size())
                .mapToObj(i -> DifferenceMap.of(designs.get(i).name(), machines.get(i), firstMap))
                .toList();
        return new Comparison(List.copyOf(figures), maps, histogram, List.copyOf(warnings));
    }

    private static @Nullable Double less(@Nullable Double figure, @Nullable Double first) {
        return figure == null || first == null ? null : figure - first;
    }
}

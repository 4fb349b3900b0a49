package org.hydroeta.engine.capability;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.generator.Excitation;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.OperatingPoint;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.unit.Chain;
import org.hydroeta.engine.unit.WholeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Efficiency over the P-Q plane at one voltage (Bortoni 6.2.4). The grid is evenly spaced, and reaches a little beyond
 * the capability chart so that contours can be clipped to it.
 *
 * @param efficienciesPct one row for each active power, one column for each reactive power
 * @param rated the rated point, at rated voltage
 * @param best the most efficient load within the chart
 */
public record EfficiencyMap(
        double voltageKv,
        List<Double> activePowersMw,
        List<Double> reactivePowersMvar,
        List<List<Double>> efficienciesPct,
        List<Region> regions,
        OperatingPoint rated,
        OperatingPoint best,
        List<String> warnings) {

    private static final int STEPS_PER_PU = 100;

    public static EfficiencyMap of(Generator generator, @Nullable Double voltageKv, boolean reversible) {
        Machine machine = Machine.of(generator);
        return of(machine, voltageKv, reversible, machine::efficiencyPct, state -> true, List.of());
    }

    /** With the turbine, at its constant head. It has no motoring half, and its best point is on the turbine's curve and outside rough zones. */
    public static EfficiencyMap of(WholeUnit unit, Chain.Side side, @Nullable Double voltageKv) {
        Fields.needed(unit.turbine(), "side", "This unit has no turbine's curve. Give it one, or choose GENERATOR.");
        Machine machine = unit.machine();
        Function<Excitation, Chain> chain = state -> unit.at(
                machine.toMva(state.active()),
                machine.toMva(state.reactive()),
                state.voltage(),
                unit.headOr(Double.NaN));
        return of(
                machine,
                voltageKv,
                false,
                state -> chain.apply(state).efficiencyPct(side),
                state -> !chain.apply(state).extrapolated() && !unit.isRough(machine.toMva(state.active())),
                unit.warnings());
    }

    private static EfficiencyMap of(
            Machine machine,
            @Nullable Double voltageKv,
            boolean reversible,
            ToDoubleFunction<Excitation> efficiencyPct,
            Predicate<Excitation> usable,
            List<String> warnings) {
        Function<Excitation, OperatingPoint> described =
                state -> Records.with(machine.describe(state), "efficiencyPct", efficiencyPct.applyAsDouble(state));
        double voltage = machine.voltagePu(voltageKv);
        double mva = machine.generator().ratedPowerMva();
        List<Region> regions = Capability.regions(machine, voltage, reversible);
        List<Double> actives = axis(Capability.outline(regions).mapToDouble(point -> point.activePowerMw() / mva));
        List<Double> reactives =
                axis(Capability.outline(regions).mapToDouble(point -> point.reactivePowerMvar() / mva));
        List<List<Excitation>> grid = actives.stream()
                .map(p -> reactives.stream()
                        .map(q -> machine.circuit().at(p, q, voltage))
                        .toList())
                .toList();

        Stream<Excitation> onOutline = Capability.outline(regions)
                .map(point ->
                        machine.circuit().at(point.activePowerMw() / mva, point.reactivePowerMvar() / mva, voltage));
        Excitation best = Stream.concat(grid.stream().flatMap(List::stream), onOutline)
                .filter(state -> state.active() >= 0 && machine.limits().exceeded(state) == 0 && usable.test(state))
                .max(Comparator.comparingDouble(efficiencyPct))
                .orElse(machine.rated());
        return new EfficiencyMap(
                machine.toKv(voltage),
                actives.stream().map(machine::toMva).toList(),
                reactives.stream().map(machine::toMva).toList(),
                grid.stream()
                        .map(row ->
                                row.stream().map(efficiencyPct::applyAsDouble).toList())
                        .toList(),
                regions,
                described.apply(machine.rated()),
                described.apply(best),
                Stream.concat(warnings.stream(), Capability.warnings(machine, voltage, regions).stream())
                        .toList());
    }

    private static List<Double> axis(DoubleStream positionsPu) {
        DoubleSummaryStatistics span = positionsPu.summaryStatistics();
        return IntStream.rangeClosed(
                        (int) Math.floor(span.getMin() * STEPS_PER_PU) - 2,
                        (int) Math.ceil(span.getMax() * STEPS_PER_PU) + 2)
                .mapToObj(step -> (double) step / STEPS_PER_PU)
                .toList();
    }
}

package org.hydroeta.engine.capability;

import static java.util.Objects.requireNonNullElseGet;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Limit;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The capability chart at one voltage (Bortoni 5.4), with saturation. */
public record Capability(
        double voltageKv,
        List<Region> regions,
        List<ReactiveRange> ranges,
        List<Overload> overloads,
        List<String> warnings) {

    /** How long a stator current above rated may last. */
    public record Overload(double statorCurrentPu, double statorCurrentA, double seconds) {}

    public static Capability of(CapabilityInput input) {
        Machine machine = Machine.of(input.generator());
        double voltage = machine.voltagePu(input.voltageKv());
        var envelope = new Envelope(machine, voltage);
        List<Region> regions = regions(machine, voltage, input.reversible());
        List<Double> powers = requireNonNullElseGet(
                input.activePowersMw(),
                () -> IntStream.rangeClosed(input.reversible() ? -10 : 0, 10)
                        .mapToObj(tenths -> machine.toMva(machine.rated().active()) * tenths / 10)
                        .toList());
        var warnings = new ArrayList<>(warnings(machine, voltage, regions));
        warnings.addAll(machine.limits().overloadWarnings());
        return new Capability(
                machine.toKv(voltage),
                regions,
                powers.stream().map(power -> range(machine, envelope, power)).toList(),
                DoubleStream.of(1.05, 1.1, 1.2, 1.3, 1.5, 2)
                        .mapToObj(i -> new Overload(
                                i, i * machine.ratedCurrentA(), machine.limits().overloadSeconds(i)))
                        .toList(),
                List.copyOf(warnings));
    }

    /** With a range at each fiftieth of the way from the least active power of the chart to the greatest. */
    public static Capability finely(Generator generator, @Nullable Double voltageKv, boolean reversible) {
        Machine machine = Machine.of(generator);
        DoubleSummaryStatistics span = outline(regions(machine, machine.voltagePu(voltageKv), reversible))
                .mapToDouble(ChartPoint::activePowerMw)
                .summaryStatistics();
        return of(new CapabilityInput(
                generator,
                voltageKv,
                reversible,
                IntStream.rangeClosed(0, 50)
                        .mapToObj(i -> (span.getMin() + (span.getMax() - span.getMin()) * i / 50) * (1 - 1e-9))
                        .toList()));
    }

    /** The greatest active power within all limits, at rated voltage. */
    public static double mostMw(Machine machine) {
        return machine.toMva(Math.min(machine.limits().maxPowerPu(), new Envelope(machine, 1).peak(1) * (1 - 1e-9)));
    }

    /** The generator's least and greatest reactive power at rated voltage, up to {@link #mostMw}. */
    public static double[] reactiveRange(Machine machine, double activePowerMw) {
        Envelope.Slice slice = Fields.needed(
                new Envelope(machine, 1)
                        .slice(activePowerMw / machine.generator().ratedPowerMva())
                        .orElse(null),
                "generator",
                "Its capability chart has a gap at " + plain(activePowerMw) + " MW. Check its limits.");
        return new double[] {
            machine.toMva(slice.low().reactive()), machine.toMva(slice.high().reactive())
        };
    }

    static List<Region> regions(Machine machine, double voltage, boolean reversible) {
        var envelope = new Envelope(machine, voltage);
        List<Region> regions = (reversible ? Stream.of(State.GENERATING, State.MOTORING) : Stream.of(State.GENERATING))
                .flatMap(state -> Region.of(machine, envelope, state).stream())
                .toList();
        Fields.require(
                !regions.isEmpty(),
                "voltageKv",
                "At " + plain(machine.toKv(voltage))
                        + " kV no load is within all limits. Choose a voltage nearer to rated.");
        return regions;
    }

    static Stream<ChartPoint> outline(List<Region> regions) {
        return regions.stream().flatMap(region -> region.edges().stream()).flatMap(edge -> edge.points().stream());
    }

    static List<String> warnings(Machine machine, double voltage, List<Region> regions) {
        double mva = machine.generator().ratedPowerMva();
        return machine.warnings(outline(regions)
                .mapToDouble(point -> machine.circuit()
                        .at(point.activePowerMw() / mva, point.reactivePowerMvar() / mva, voltage)
                        .potier())
                .max()
                .orElseThrow());
    }

    private static ReactiveRange range(Machine machine, Envelope envelope, double activePowerMw) {
        double active = activePowerMw / machine.generator().ratedPowerMva();
        List<Limit> byTurbine = Limit.in(machine.limits().exceededByTurbine(active));
        Optional<Envelope.Slice> found = byTurbine.isEmpty() ? envelope.slice(active) : Optional.empty();
        return found.map(slice -> new ReactiveRange(
                        activePowerMw,
                        machine.toMva(slice.low().reactive()),
                        slice.low().limit(),
                        machine.toMva(slice.high().reactive()),
                        slice.high().limit(),
                        null))
                .orElseGet(() -> new ReactiveRange(
                        activePowerMw,
                        null,
                        null,
                        null,
                        null,
                        byTurbine.isEmpty() ? envelope.obstacle(active) : byTurbine.get(0)));
    }
}

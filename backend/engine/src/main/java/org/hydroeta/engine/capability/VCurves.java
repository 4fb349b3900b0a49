package org.hydroeta.engine.capability;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Machine;
import org.jspecify.annotations.Nullable;

/**
 * Stator current against field current at fixed active powers (Bortoni figure 6.6), each from the under-excited limit
 * of the generator to the over-excited one.
 */
public record VCurves(
        double voltageKv,
        double ratedStatorCurrentA,
        double ratedFieldCurrentPu,
        @Nullable Double airGapFieldCurrentA,
        List<VCurve> curves,
        List<String> warnings) {

    public record VCurve(double activePowerMw, List<VCurvePoint> points) {}

    public record VCurvePoint(
            double reactivePowerMvar,
            double fieldCurrentPu,
            @Nullable Double fieldCurrentA,
            double statorCurrentA) {}

    private static final int STEPS = 60;

    public static VCurves of(Generator generator, @Nullable Double voltageKv) {
        Machine machine = Machine.of(generator);
        double voltage = machine.voltagePu(voltageKv);
        var envelope = new Envelope(machine, voltage);
        return new VCurves(
                machine.toKv(voltage),
                machine.ratedCurrentA(),
                machine.rated().field(),
                machine.circuit().saturation().airGapFieldCurrentA(),
                IntStream.rangeClosed(0, 5)
                        .mapToObj(fifths -> envelope.slice(machine.rated().active() * fifths / 5))
                        .flatMap(Optional::stream)
                        .map(slice -> curve(machine, slice, voltage))
                        .toList(),
                Capability.warnings(machine, voltage, Capability.regions(machine, voltage, false)));
    }

    private static VCurve curve(Machine machine, Envelope.Slice slice, double voltage) {
        double low = slice.low().reactive();
        double high = slice.high().reactive();
        // Unity power factor is the foot of the V, and a sharp one at no load.
        List<VCurvePoint> points = DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> low + (high - low) * i / STEPS),
                        low < 0 && high > 0 ? DoubleStream.of(0) : DoubleStream.empty())
                .sorted()
                .mapToObj(q -> machine.describe(machine.circuit().at(slice.active(), q, voltage)))
                .map(point -> new VCurvePoint(
                        point.reactivePowerMvar(),
                        point.fieldCurrentPu(),
                        point.fieldCurrentA(),
                        point.statorCurrentA()))
                .toList();
        return new VCurve(machine.toMva(slice.active()), points);
    }
}

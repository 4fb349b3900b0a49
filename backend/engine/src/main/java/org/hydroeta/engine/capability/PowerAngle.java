package org.hydroeta.engine.capability;

import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.generator.Excitation;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.OperatingPoint;

/**
 * The P-δ diagram (Bortoni 5.3): the power that the machine carries at each load angle, with its excitation held at
 * that of one load. Stator resistance is neglected.
 *
 * @param load the load that sets the excitation
 * @param greatestAngleDeg the stability limit: a share of the pull-out angle
 */
public record PowerAngle(
        OperatingPoint load,
        double emfPu,
        double pullOutAngleDeg,
        double pullOutPowerMw,
        double greatestAngleDeg,
        List<AnglePoint> points,
        List<String> warnings) {

    public record AnglePoint(
            double loadAngleDeg, double excitationPowerMw, double reluctancePowerMw, double activePowerMw) {}

    public static PowerAngle of(Generator generator, Load load) {
        Machine machine = Machine.of(generator);
        Excitation state = machine.excitation(load);
        double pullOutDeg = Math.toDegrees(Math.acos(machine.circuit().cosPullOut(state.emf(), state.voltage())));
        return new PowerAngle(
                machine.at(load),
                state.emf(),
                pullOutDeg,
                at(machine, state, pullOutDeg).activePowerMw(),
                machine.limits().stabilityFactor() * pullOutDeg,
                IntStream.rangeClosed(0, 180)
                        .mapToObj(degrees -> at(machine, state, degrees))
                        .toList(),
                machine.warnings(state.potier()));
    }

    private static AnglePoint at(Machine machine, Excitation state, double degrees) {
        double angle = Math.toRadians(degrees);
        double excitation =
                machine.toMva(machine.circuit().excitationPower(state.emf(), state.voltage())) * Math.sin(angle);
        double reluctance = machine.toMva(machine.circuit().reluctancePower(state.voltage())) * Math.sin(2 * angle);
        return new AnglePoint(degrees, excitation, reluctance, excitation + reluctance);
    }
}

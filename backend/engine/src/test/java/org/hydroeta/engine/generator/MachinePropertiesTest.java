package org.hydroeta.engine.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.complex.Complex;
import org.hydroeta.engine.Inputs;
import org.hydroeta.engine.Machines;
import org.hydroeta.engine.input.Records;

class MachinePropertiesTest {

    @Provide
    Arbitrary<Generator> machines() {
        return Machines.any();
    }

    @Provide
    Arbitrary<Double> powers() {
        return Machines.between(-1.1, 1.1);
    }

    @Provide
    Arbitrary<Double> voltages() {
        return Machines.between(0.9, 1.1);
    }

    @Property(seed = "1")
    void theCircuitAgreesWithComplexPhasors(
            @ForAll("machines") Generator generator,
            @ForAll("powers") double p,
            @ForAll("powers") double q,
            @ForAll("voltages") double v) {
        Circuit circuit = Machine.of(generator).circuit();
        var current = new Complex(p / v, -q / v);
        Complex behindXq =
                new Complex(circuit.ra(), circuit.xq()).multiply(current).add(v);
        double angle = behindXq.getArgument();
        double direct = -current.multiply(new Complex(0, -angle).exp()).getImaginary();

        Excitation state = circuit.at(p, q, v);
        assertThat(state.emf()).isCloseTo(behindXq.norm() + (circuit.xd() - circuit.xq()) * direct, within(1e-9));
        assertThat(state.potier())
                .isCloseTo(
                        new Complex(circuit.ra(), circuit.xp())
                                .multiply(current)
                                .add(v)
                                .norm(),
                        within(1e-9));
        assertThat(state.sinAngle()).isCloseTo(Math.sin(angle), within(1e-9));
    }

    @Property(seed = "2")
    void lossesAddUpAndEfficiencyStaysBelowAHundred(
            @ForAll("machines") Generator generator,
            @ForAll("powers") double p,
            @ForAll("powers") double q,
            @ForAll("voltages") double v) {
        Machine machine = Machine.of(generator);
        Excitation state = machine.circuit().at(p, q, v);
        assertThat(machine.losses().totalKw(state))
                .isPositive()
                .isCloseTo(machine.losses().at(state).totalKw(), withinPercentage(1e-9));
        assertThat(machine.efficiencyPct(state)).isGreaterThanOrEqualTo(0).isLessThan(100);
    }

    @Property(seed = "3")
    void theRatedPointGivesBackTheNameplatesLosses(@ForAll("machines") Generator generator) {
        assertThat(Machine.of(generator).at(generator.ratedLoad()).losses().totalKw())
                .isCloseTo(generator.losses().totalKw(), withinPercentage(1e-9));
    }

    @Property(seed = "4")
    void stabilityAgreesWithASearchForThePullOutAngle(
            @ForAll("machines") Generator generator, @ForAll("powers") double p, @ForAll("powers") double q) {
        Machine machine = Machine.of(generator);
        Excitation state = machine.circuit().at(p, q, 1);
        Assume.that(state.emf() > 0);
        double saliency = (1 / generator.xqPu() - 1 / generator.xdPu()) / 2;
        double pullOut = IntStream.range(0, 2000)
                .mapToObj(i -> i / 1000.0)
                .max(Comparator.comparingDouble(
                        d -> state.emf() / generator.xdPu() * Math.sin(d) + saliency * Math.sin(2 * d)))
                .orElseThrow();
        double margin = 0.75 * pullOut - Math.abs(Math.toRadians(state.loadAngleDeg()));
        Assume.that(Math.abs(margin) > 0.001);
        assertThat(Limit.in(machine.limits().exceeded(state)).contains(Limit.STABILITY))
                .isEqualTo(margin < 0);
    }

    @Property(seed = "10")
    void theQuickTestOfTheLimitsHidesNone(
            @ForAll("machines") Generator generator, @ForAll("powers") double p, @ForAll("voltages") double v) {
        var settings = Inputs.input(
                LimitSettings.class,
                "minPowerMw",
                0.2 * generator.ratedPowerMva(),
                "maxPowerMw",
                0.7 * generator.ratedPowerMva());
        Machine machine = Machine.of(Records.with(generator, "limits", settings));
        Limits limits = machine.limits();
        for (int step = -110; step <= 110; step++) {
            Excitation state = machine.circuit().at(p, step / 100.0, v);
            assertThat(limits.exceeded(state))
                    .isEqualTo(limits.exceededByGenerator(state) | limits.exceededByTurbine(p));
        }
    }

    @Property(seed = "9")
    void loadsSolvedTogetherGiveWhatEachGivesAlone(
            @ForAll("machines") Generator generator,
            @ForAll("powers") double p,
            @ForAll("powers") double q,
            @ForAll("voltages") double v) {
        Circuit circuit = Machine.of(generator).circuit();
        var loads = new Excitations(circuit, 2, 4);
        loads.set(0, 2 * p, 2 * q, 4 * v);
        loads.set(1, 2 * q, 2 * p, 4);
        loads.solve(2);
        assertThat(List.of(loads.get(0), loads.get(1))).containsExactly(circuit.at(p, q, v), circuit.at(q, p, 1));
    }
}

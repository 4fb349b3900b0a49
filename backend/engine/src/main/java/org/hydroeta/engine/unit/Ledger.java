package org.hydroeta.engine.unit;

import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.history.Samples;
import org.jspecify.annotations.Nullable;

/** Adds up one unit's chain over a history. Energies are in MWh. */
final class Ledger {
    final WholeUnit unit;

    double hours;
    double generated;
    double penstock;
    double turbine;
    double generator;
    double transformer;
    double waterM3;
    double reactive;
    double condensing;
    double condensingInGenerator;
    double motoring;
    double motoringHours;
    double extrapolatedHours;
    double roughHours;
    double constantHeadHours;
    double pastLimitHours;

    Ledger(WholeUnit unit) {
        this.unit = unit;
    }

    /** Without {@code voltageKv}, at the sample's own. */
    void add(Samples block, int i, double duration, @Nullable Double voltageKv) {
        hours += duration;
        Machine machine = unit.machine();
        double mva = machine.generator().ratedPowerMva();
        double mw = block.activeMw(i);
        double mvar = block.effectiveReactiveMvar(i);
        State state = State.of(mw / mva, mvar / mva);
        if (state == State.STOPPED) {
            return;
        }
        double given = (voltageKv != null ? voltageKv : block.voltageKv(i))
                / machine.generator().ratedVoltageKv();
        double voltage = given >= Machine.LOWEST_VOLTAGE_PU && given <= Machine.HIGHEST_VOLTAGE_PU ? given : 1;
        double head = unit.headOr(block.headM(i));
        Chain chain = unit.at(mw, mvar, voltage, head);
        double electrical = (chain.generatorKw() + chain.transformerKw()) / 1000;
        pastLimitHours += machine.limits().exceededByGenerator(machine.circuit().at(mw / mva, mvar / mva, voltage)) == 0
                ? 0
                : duration;
        if (state == State.MOTORING) {
            motoring += duration * electrical;
            motoringHours += duration;
        } else if (state == State.CONDENSING) {
            condensing += duration * electrical;
            condensingInGenerator += duration * chain.generatorKw() / 1000;
        } else {
            generating(chain, duration);
            reactive += duration * (electrical - unit.electricalKw(mw, 0, voltage) / 1000);
            constantHeadHours += head == block.headM(i) ? 0 : duration;
        }
    }

    private void generating(Chain chain, double duration) {
        generated += duration * chain.activePowerMw();
        penstock += duration * chain.penstockKw() / 1000;
        turbine += duration * chain.turbineKw() / 1000;
        generator += duration * chain.generatorKw() / 1000;
        transformer += duration * chain.transformerKw() / 1000;
        waterM3 += duration * 3600 * chain.dischargeM3s();
        extrapolatedHours += chain.extrapolated() ? duration : 0;
        roughHours += unit.isRough(chain.activePowerMw()) ? duration : 0;
    }

    double input() {
        return generated + generator + turbine + penstock;
    }

    double delivered() {
        return generated - transformer - condensing;
    }
}

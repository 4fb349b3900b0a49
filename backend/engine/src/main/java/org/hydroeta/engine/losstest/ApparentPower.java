package org.hydroeta.engine.losstest;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** Holds a load's power against its voltage and current, to catch a slip before it becomes an efficiency. */
public final class ApparentPower {

    /** The allowance where rated voltage stands in for a measured one. */
    public static final double OFF_RATED_VOLTAGE = 0.12;

    private ApparentPower() {}

    public static void check(
            double activePowerMw,
            @Nullable Double reactivePowerMvar,
            double voltageKv,
            double currentA,
            double allowance) {
        double mva = Math.sqrt(3) * voltageKv * currentA / 1000;
        double stated = Math.hypot(activePowerMw, requireNonNullElse(reactivePowerMvar, 0.0));
        Fields.require(
                stated <= (1 + allowance) * mva && (reactivePowerMvar == null || stated >= (1 - allowance) * mva),
                "activePowerMw",
                plain(currentA) + " A at " + plain(voltageKv) + " kV is " + plain(mva, 2)
                        + " MVA, which does not fit this power. Check each, and give the voltage line to line.");
    }

    public static void warnIfUnusual(double efficiencyPct, Worksheet sheet) {
        if (efficiencyPct < 90 || efficiencyPct > 99.5) {
            sheet.warnHere(
                    "An efficiency of " + plain(efficiencyPct, 2)
                            + " % is unusual, except for a small machine or a low load. Check that power is in MW, losses in kW and resistances in Ω, and that no loss is left out.");
        }
    }
}

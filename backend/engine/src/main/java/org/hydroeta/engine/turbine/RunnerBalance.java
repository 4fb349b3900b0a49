package org.hydroeta.engine.turbine;

import static org.hydroeta.engine.input.Figures.plain;

import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;

/** A thermodynamic point, from the water through the runner to the shaft. */
record RunnerBalance(HeatBalance heat, double shaftKw, double hydraulicEfficiencyPct, double efficiencyPct) {

    static RunnerBalance of(Probed.Setting test, HydraulicMode mode, ThermodynamicPoint point, Worksheet sheet) {
        Clause source = Clause.muciaccia("2");
        double shaftKw = sheet.step(
                "Shaft power",
                "P ± (generator − fed separately)",
                1000 * point.electricalPowerMw() + mode.lossSign() * point.shaftLossKw(sheet),
                "kW",
                Clause.cea("8.2.1.2"));
        double runnerKw = sheet.step(
                "Runner power",
                "shaft ± mechanical loss",
                shaftKw + mode.lossSign() * point.turbineMechanicalLossKw(),
                "kW",
                source);
        Fields.require(
                runnerKw > 0, "electricalPowerMw", "The losses exceed the power. Give power in MW, and losses in kW.");
        HeatBalance heat = HeatBalance.of(test, mode, point, runnerKw, sheet);
        double hydraulicPct = sheet.step(
                "Hydraulic efficiency",
                mode == HydraulicMode.TURBINE ? "Em/Eh" : "Eh/Em",
                mode.efficiencyPct(heat.hydraulicJKg(), heat.mechanicalJKg()),
                "%",
                source);
        requireBelowHundred(hydraulicPct);
        double pct = sheet.step(
                "Efficiency",
                "with the mechanical loss",
                hydraulicPct * mode.efficiencyPct(runnerKw, shaftKw) / 100,
                "%",
                source);
        Efficiencies.warnIfUnusual(pct, sheet);
        return new RunnerBalance(heat, shaftKw, hydraulicPct, pct);
    }

    static void requireBelowHundred(double efficiencyPct) {
        Fields.require(
                efficiencyPct < 100,
                "",
                "The efficiency comes out as " + plain(efficiencyPct, 1)
                        + " %, above 100 %. Likely causes: the thermometers swapped or not zeroed against each other, or the wrong mode.");
    }

    /** Electrical over hydraulic power, for a turbine. */
    double unitEfficiencyPct(ThermodynamicPoint point) {
        return 1e8 * point.electricalPowerMw() / (heat.massFlowKgS() * heat.hydraulicJKg());
    }
}

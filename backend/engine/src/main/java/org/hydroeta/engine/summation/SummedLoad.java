package org.hydroeta.engine.summation;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.generator.Losses;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.losstest.ApparentPower;
import org.hydroeta.engine.losstest.Brushes;
import org.hydroeta.engine.summation.SummationInput.ConstantLosses;
import org.hydroeta.engine.summation.SummationInput.ExcitationSupply;
import org.hydroeta.engine.summation.SummationInput.MachineKind;
import org.hydroeta.engine.summation.SummationInput.MachineMode;
import org.hydroeta.engine.summation.SummationInput.StrayLoss;
import org.hydroeta.engine.summation.SummationInput.SummationPoint;

/** The losses and the efficiency at one load (CEA 8.1.6 and 8.1.8). */
public record SummedLoad(
        String name,
        double activePowerMw,
        @Field(label = "Efficiency", unit = "%") double efficiencyPct,
        @Field(label = "Input", unit = "kW") double inputKw,
        @Field(label = "Output", unit = "kW") double outputKw,
        @Field(label = "Losses") Losses losses) {

    static SummedLoad of(SummationInput input, SummationPoint point, String name, Worksheet sheet) {
        sheet.section(name);
        if (input.ratedVoltageKv() != null) {
            ApparentPower.check(
                    point.activePowerMw(),
                    point.reactivePowerMvar(),
                    input.ratedVoltageKv(),
                    point.statorCurrentA(),
                    ApparentPower.OFF_RATED_VOLTAGE);
        }
        Losses losses = lossesAt(input, point, sheet);
        double meteredKw = 1000 * point.activePowerMw();
        Clause source = Clause.cea("8.1.6");
        double inputKw;
        if (input.mode() == MachineMode.GENERATOR) {
            inputKw = sheet.step("Input at the shaft", "P + PT", meteredKw + losses.totalKw(), "kW", source);
        } else if (input.excitationSupply() == ExcitationSupply.SEPARATE) {
            inputKw = sheet.step(
                    "Electrical input",
                    "P + rotor copper + brushes + exciter",
                    meteredKw + losses.rotorCopperKw() + losses.brushKw() + losses.excitationKw(),
                    "kW",
                    source);
        } else {
            inputKw = sheet.step("Electrical input", "P", meteredKw, "kW", source);
        }
        double outputKw = inputKw - losses.totalKw();
        Fields.require(
                outputKw > 0,
                "activePowerMw",
                "The losses of " + plain(losses.totalKw())
                        + " kW exceed the motor's input. Give power in MW, losses in kW and resistances in Ω.");
        double efficiency = sheet.step("Efficiency", "(input − PT)/input", 100 * outputKw / inputKw, "%", source);
        ApparentPower.warnIfUnusual(efficiency, sheet);
        return new SummedLoad(name, point.activePowerMw(), efficiency, inputKw, outputKw, losses);
    }

    private static Losses lossesAt(SummationInput input, SummationPoint point, Worksheet sheet) {
        double referenceC = input.referenceTemperatureC();
        double amperes = point.statorCurrentA();
        double field = point.fieldCurrentA();
        boolean phases = input.machine() == MachineKind.ASYNCHRONOUS;
        Clause copper = Clause.cea("8.1.8.3");
        double stator = sheet.step(
                "Stator copper",
                "3·I²·R",
                3 * amperes * amperes * input.stator().ohmAt(referenceC) / 1000,
                "kW",
                copper);
        double rotor = sheet.step(
                "Rotor copper",
                phases ? "3·If²·R" : "If²·R",
                (phases ? 3 : 1) * field * field * input.rotor().ohmAt(referenceC) / 1000,
                "kW",
                copper);
        StrayLoss tested = input.stray();
        double stray = tested == null
                ? 0
                : sheet.step(
                        "Stray load",
                        "PLL·(I/Itest)²",
                        tested.lossKw() * Math.pow(amperes / tested.atStatorCurrentA(), 2),
                        "kW",
                        Clause.zlatanovici("eq. 19"));
        double paths = !phases || input.brushes() == Brushes.NONE
                ? 2
                : Math.sqrt(3)
                        * Fields.needed(
                                point.fieldPowerFactor() != null ? point.fieldPowerFactor() : input.fieldPowerFactor(),
                                "fieldPowerFactor",
                                "The brush loss of an asynchronous machine needs the rotor's power factor.");
        double brush = sheet.step(
                "Brushes",
                phases ? "√3·Ub·If·cos φ" : "2·Ub·If",
                paths * input.brushes().dropV() * field / 1000,
                "kW",
                Clause.cea("8.1.8.4.2"));

        ConstantLosses constant = input.constantLosses();
        double windage = requireNonNullElse(constant.windageKw(), 0.0);
        double bearing = requireNonNullElse(constant.bearingKw(), 0.0);
        double core = requireNonNullElse(constant.coreKw(), 0.0);
        double auxiliary = requireNonNullElse(constant.auxiliaryKw(), 0.0);
        double exciter = requireNonNullElse(point.excitationKw(), 0.0);
        double total = sheet.step(
                "All losses PT",
                "constant + stator + stray + rotor + brushes + exciter",
                windage + bearing + core + auxiliary + stator + stray + rotor + brush + exciter,
                "kW",
                Clause.cea("8.1.8.6"));
        return new Losses(windage, bearing, core, stator, stray, rotor, brush, exciter, auxiliary, total);
    }
}

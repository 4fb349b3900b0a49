package org.hydroeta.engine.water;

import java.util.List;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;

/** The result of the {@code water-properties} method. */
public record WaterProperties(
        @Field(label = "Density", unit = "kg/m³") double densityKgM3,
        @Field(label = "Specific heat", unit = "J/kg·K") double specificHeatJKgK,
        @Field(label = "Isothermal factor", unit = "m³/kg") double isothermalFactorM3Kg,
        @Field(label = "Vapour pressure", unit = "kPa") double vapourPressureKpaAbs,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    public static WaterProperties of(WaterInput input) {
        return Propagation.run(input, input.uncertainties(), WaterProperties::evaluate);
    }

    private static WaterProperties evaluate(WaterInput input) {
        Water water = Water.at(input.temperatureC(), input.pressureKpaAbs());
        var liquid = new Clause("IAPWS-IF97", "region 1");
        var sheet = new Worksheet();
        sheet.section("Water");
        double vapour = sheet.step(
                "Vapour pressure",
                "saturation line",
                Water.vapourPressureKpaAbs(input.temperatureC()),
                "kPa",
                new Clause("IAPWS-IF97", "region 4"));
        double volume = sheet.step("Specific volume v", "∂g/∂p", 1 / water.densityKgM3(), "m³/kg", liquid);
        sheet.step(
                "Expansion coefficient α",
                "(∂v/∂T)/v",
                (1 - water.isothermalFactorM3Kg() / volume) / (input.temperatureC() + Water.ZERO_C_IN_K),
                "1/K",
                liquid);
        sheet.step("Isothermal factor", "v·(1 − T·α)", water.isothermalFactorM3Kg(), "m³/kg", liquid);
        sheet.step("Specific heat", "−T·∂²g/∂T²", water.specificHeatJKgK(), "J/kg·K", liquid);
        if (input.pressureKpaAbs() < 50) {
            sheet.warn("The pressure is less than half an atmosphere. Check that it is absolute, and in kPa.");
        }
        return new WaterProperties(
                water.densityKgM3(),
                water.specificHeatJKgK(),
                water.isothermalFactorM3Kg(),
                vapour,
                sheet.checks(),
                sheet.working(),
                List.of(),
                sheet.warnings());
    }
}

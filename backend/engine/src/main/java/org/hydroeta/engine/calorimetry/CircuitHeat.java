package org.hydroeta.engine.calorimetry;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.calorimetry.CoolingCircuit.CircuitEnd;
import org.hydroeta.engine.calorimetry.CoolingCircuit.Cooled;
import org.hydroeta.engine.calorimetry.CoolingCircuit.Fluid;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Figures;
import org.hydroeta.engine.water.Water;

/**
 * The heat that a coolant carries away (CEA 8.1.8.1).
 *
 * @param generatorKw all of it, except of a bearing that is shared with the turbine
 */
public record CircuitHeat(
        String name,
        Cooled cools,
        double riseK,
        @Field(label = "Heat", unit = "kW") double heatKw,
        double generatorKw) {

    private static final Clause SOURCE = Clause.cea("8.1.8.1");
    private static final Clause IF97 = new Clause("IAPWS-IF97", "region 1");
    private static final double DRY_AIR_J_KG_K = 287.05;

    /** Bortoni table 4.1. */
    private static final double AIR_SPECIFIC_HEAT_J_KG_K = 1012;

    private static final int LEAST_FLOW_READINGS = 20;

    /** A reading this far off the median is a slip, or the flow was not steady. */
    private static final double MOST_FLOW_SPREAD = 0.2;

    /** The air coolers of the largest machines take about a fifth of this. */
    private static final double MOST_LIQUID_M3S = 2;

    static CircuitHeat of(CoolingCircuit circuit, String name, Worksheet sheet) {
        double flow = flow(circuit, name, sheet);
        Fields.require(
                circuit.fluid() == Fluid.AIR || flow <= MOST_LIQUID_M3S,
                "flowM3s",
                "No cooler takes " + plain(flow) + " m³/s. Is that in l/s or m³/h? Give it in m³/s.");
        double rise = sheet.step(
                name + ": temperature rise", "outlet − inlet", circuit.outletC() - circuit.inletC(), "K", SOURCE);
        double heat = sheet.step(
                name + ": heat",
                "ρ·cp·Q·Δθ",
                density(circuit, name, sheet) * specificHeat(circuit, name, sheet) * flow * rise / 1000,
                "kW",
                SOURCE);
        double generator = circuit.cools() == Cooled.MACHINE
                ? heat
                : sheet.step(
                        name + ": the generator's part",
                        "share·heat",
                        share(circuit, name, sheet) * heat,
                        "kW",
                        SOURCE);
        return new CircuitHeat(name, circuit.cools(), rise, heat, generator);
    }

    private static double flow(CoolingCircuit circuit, String name, Worksheet sheet) {
        Clause source = Clause.cea("9.3 a");
        List<Double> readings = circuit.flowReadingsM3s();
        if (readings == null) {
            sheet.notChecked(name + ", flow readings", source, "Give the flowmeter's single readings.");
            return requireNonNull(circuit.flowM3s());
        }
        double median = readings.stream().sorted().toList().get(readings.size() / 2);
        double spread = MOST_FLOW_SPREAD * median;
        Fields.within(
                readings,
                "flowReadingsM3s",
                Figures.rounded(median - spread, 3),
                Figures.rounded(median + spread, 3),
                "m³/s like the other readings");
        sheet.check(
                name + ", flow readings",
                source,
                readings.size() >= LEAST_FLOW_READINGS,
                "Readings of the flow in " + name + ": " + readings.size() + ".",
                "Take 20 from a direct-reading flowmeter.");
        return sheet.step(
                name + ": flow",
                "mean of the readings",
                readings.stream().mapToDouble(Double::doubleValue).average().orElseThrow(),
                "m³/s",
                source);
    }

    private static double meanC(CoolingCircuit circuit) {
        return (circuit.inletC() + circuit.outletC()) / 2;
    }

    private static double density(CoolingCircuit circuit, String name, Worksheet sheet) {
        String label = name + ": density";
        if (circuit.densityKgM3() != null) {
            return sheet.step(label, "as stated", circuit.densityKgM3(), "kg/m³", SOURCE);
        }
        CircuitEnd end = circuit.flowMeasuredAt();
        double temperatureC =
                end == null ? meanC(circuit) : end == CircuitEnd.INLET ? circuit.inletC() : circuit.outletC();
        double kpa = requireNonNullElse(circuit.pressureKpaAbs(), Water.ATMOSPHERE_KPA);
        String at = "at " + plain(temperatureC, 2) + " °C";
        if (circuit.fluid() == Fluid.WATER) {
            return sheet.step(label, at, Water.at(temperatureC, kpa).densityKgM3(), "kg/m³", IF97);
        }
        if (circuit.pressureKpaAbs() == null || end == null) {
            sheet.warn("The air in " + name + " is taken at "
                    + (circuit.pressureKpaAbs() == null ? "sea-level pressure" : "its pressure") + " and "
                    + (end == null ? "its mean temperature" : "the flowmeter's temperature")
                    + ". Give pressureKpaAbs and flowMeasuredAt: each can move its heat by several per cent.");
        }
        return sheet.step(
                label,
                "p/(R·T) of dry air, " + at,
                1000 * kpa / (DRY_AIR_J_KG_K * (temperatureC + Water.ZERO_C_IN_K)),
                "kg/m³",
                SOURCE);
    }

    private static double specificHeat(CoolingCircuit circuit, String name, Worksheet sheet) {
        String label = name + ": specific heat";
        if (circuit.specificHeatJKgK() != null) {
            return sheet.step(label, "as stated", circuit.specificHeatJKgK(), "J/kg·K", SOURCE);
        }
        if (circuit.fluid() == Fluid.AIR) {
            return sheet.step(label, "of air", AIR_SPECIFIC_HEAT_J_KG_K, "J/kg·K", Clause.bortoni("table 4.1"));
        }
        Water water = Water.at(meanC(circuit), requireNonNullElse(circuit.pressureKpaAbs(), Water.ATMOSPHERE_KPA));
        return sheet.step(label, "at " + plain(meanC(circuit), 2) + " °C", water.specificHeatJKgK(), "J/kg·K", IF97);
    }

    private static double share(CoolingCircuit circuit, String name, Worksheet sheet) {
        Double weight = circuit.generatorWeightKn();
        if (weight != null) {
            return sheet.step(
                            name + ": the generator's share",
                            "Wg/(Wg + Wt)",
                            100 * weight / (weight + requireNonNull(circuit.turbineWeightKn())),
                            "%",
                            SOURCE)
                    / 100;
        }
        if (circuit.generatorSharePct() == null) {
            sheet.warn("All the heat of " + name
                    + " is charged to the generator. If the turbine shares that bearing, give generatorSharePct.");
        }
        return requireNonNullElse(circuit.generatorSharePct(), 100.0) / 100;
    }
}

package org.hydroeta.engine.calorimetry;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import java.util.Locale;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A coolant's flow through the machine or a bearing during one run. */
public record CoolingCircuit(
        @Field(label = "Name", max = 100) @Nullable String name,
        @Field(label = "Fluid", byDefault = "WATER") Fluid fluid,

        @Field(label = "Flow", unit = "m³/s", above = 0, max = MOST_FLOW_M3S) @Nullable
        Double flowM3s,

        @Field(
                label = "Inlet",
                unit = "°C",
                min = -50,
                max = 200,
                help = "Of the coolant, before it takes up the heat.")
        double inletC,

        @Field(label = "Outlet", unit = "°C", min = -50, max = 200)
        double outletC,

        @Field(label = "Cools", byDefault = "MACHINE") Cooled cools,

        @Field(label = "Generator's share", unit = "%", min = 0, max = 100, when = "cools=BEARING") @Nullable
        Double generatorSharePct,

        @Field(label = "Density", unit = "kg/m³", min = 0.05, max = 2000, when = "fluid=OIL,AIR") @Nullable
        Double densityKgM3,

        @Field(label = "Specific heat", unit = "J/kg·K", min = 500, max = 15_000, when = "fluid=OIL,AIR") @Nullable
        Double specificHeatJKgK,

        @Field(
                label = "Pressure",
                unit = "kPa",
                min = 30,
                max = 10_000,
                when = "fluid=AIR",
                help = "Absolute. One atmosphere if left out.")
        @Nullable
        Double pressureKpaAbs,

        @Field(
                label = "Flow measured at",
                when = "fluid=AIR",
                help = "Density is taken there. At the mean temperature if left out.")
        @Nullable
        CircuitEnd flowMeasuredAt,

        @Field(
                label = "Generator's weight",
                unit = "kN",
                above = 0,
                max = 1e6,
                rare = true,
                help = "On this bearing; with the turbine's, in place of the share.")
        @Nullable
        Double generatorWeightKn,

        @Field(label = "Turbine's weight and thrust", unit = "kN", min = 0, max = 1e6, rare = true) @Nullable
        Double turbineWeightKn,

        @Field(
                label = "Flow readings",
                unit = "m³/s",
                min = 1,
                max = 10_000,
                help = "In place of the flow: their mean is used.")
        @Nullable
        List<Double> flowReadingsM3s) {

    private static final double MOST_FLOW_M3S = 1000;

    public enum Fluid {
        WATER,
        OIL,
        AIR
    }

    public enum Cooled {
        MACHINE,
        BEARING
    }

    public enum CircuitEnd {
        INLET,
        OUTLET
    }

    public CoolingCircuit {
        Fields.check(
                CoolingCircuit.class,
                name,
                fluid,
                flowM3s,
                inletC,
                outletC,
                cools,
                generatorSharePct,
                densityKgM3,
                specificHeatJKgK,
                pressureKpaAbs,
                flowMeasuredAt,
                generatorWeightKn,
                turbineWeightKn,
                flowReadingsM3s);
        Fields.require(
                (flowM3s == null) != (flowReadingsM3s == null), "flowM3s", "Give either the flow or its readings.");
        flowReadingsM3s = flowReadingsM3s == null
                ? null
                : Fields.within(flowReadingsM3s, "flowReadingsM3s", 1e-9, MOST_FLOW_M3S, "m³/s");
        Fields.require(
                outletC > inletC,
                "outletC",
                "The outlet (" + plain(outletC) + " °C) is no warmer than the inlet (" + plain(inletC)
                        + " °C). Are the two sensors swapped? The inlet is where the coolant comes in cold.");
        Fields.require(
                densityKgM3 == null || (fluid == Fluid.AIR ? densityKgM3 < 100 : densityKgM3 > 500),
                "densityKgM3",
                "This is not the density of " + fluid.name().toLowerCase(Locale.ROOT)
                        + " in kg/m³. Is it in kg/l, or is the fluid another?");
        if (fluid == Fluid.OIL) {
            Fields.require(
                    densityKgM3 != null && specificHeatJKgK != null,
                    densityKgM3 == null ? "densityKgM3" : "specificHeatJKgK",
                    "Oils differ. Give this one's density and specific heat, from its data sheet.");
        }
        Fields.require(
                (generatorWeightKn == null) == (turbineWeightKn == null),
                "turbineWeightKn",
                "Give both weights, or neither.");
        Fields.require(
                generatorSharePct == null || generatorWeightKn == null,
                "generatorSharePct",
                "Give either the share or the two weights.");
        Fields.require(
                cools == Cooled.BEARING || (generatorSharePct == null && generatorWeightKn == null),
                "cools",
                "Only a bearing is shared with the turbine. Choose BEARING, or leave the share out.");
    }
}

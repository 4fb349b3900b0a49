package org.hydroeta.engine.turbine;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.tender.Weighted;
import org.jspecify.annotations.Nullable;

/** The readings of one point of a thermodynamic test. */
public record ThermodynamicPoint(
        @Field(label = "High pressure, absolute", unit = "kPa", max = 30_000)
        double highPressureKpaAbs,

        @Field(label = "Low pressure, absolute", unit = "kPa", max = 30_000)
        double lowPressureKpaAbs,

        @Field(label = "High temperature", unit = "°C", min = 0, max = 60) @Nullable
        Double highTemperatureC,

        @Field(label = "Low temperature", unit = "°C", min = 0, max = 60) @Nullable
        Double lowTemperatureC,

        @Field(label = "Electrical power", unit = "MW", above = 0, max = 5000)
        double electricalPowerMw,

        @Field(label = "Generator loss", unit = "kW", min = 0, max = 1e6, help = Metered.LOSS_HELP) @Nullable
        Double generatorLossKw,

        @Field(label = "Fed separately", unit = "kW", min = 0, max = 1e6, byDefault = "0", help = Metered.FED_HELP)
        double separatelyFedKw,

        @Field(
                label = "Turbine's mechanical loss",
                unit = "kW",
                min = 0,
                max = 1e6,
                byDefault = "0",
                help = "In its bearings and seals.")
        double turbineMechanicalLossKw,

        @Field(label = "Weight", min = 0, max = 1e9) @Nullable
        Double weight,

        @Field(label = "Speed", unit = "rpm", above = 0, max = 24_000, rare = true) @Nullable
        Double speedRpm,

        @Field(
                label = "Reactive power",
                unit = "Mvar",
                min = -5000,
                max = 5000,
                rare = true,
                help = "For the generator's model.")
        @Nullable
        Double reactivePowerMvar,

        @Field(label = "Voltage", unit = "kV", above = 0, max = 500, rare = true, help = "For the generator's model.")
        @Nullable
        Double voltageKv,

        @Field(label = "Jets", min = 1, max = 8, rare = true) @Nullable
        Integer jets,

        @Field(
                label = "Heat gained by the water",
                unit = "kW",
                min = -1e5,
                max = 1e5,
                byDefault = "0",
                rare = true,
                help = "Through walls or from the air, between the probes.")
        double heatGainKw,

        @Field(label = "Inlet drift", unit = "K/min", min = -1, max = 1, rare = true) @Nullable
        Double inletDriftKMin,

        @Field(
                label = "Transit time",
                unit = "s",
                min = 0,
                max = 3600,
                rare = true,
                help = "From one section to the other.")
        @Nullable
        Double transitTimeS,

        @Field(
                label = "High probe's pressure",
                unit = "kPa",
                max = 30_000,
                rare = true,
                help = "Absolute. The section's if left out.")
        @Nullable
        Double highProbePressureKpaAbs,

        @Field(
                label = "Low probe's pressure",
                unit = "kPa",
                max = 30_000,
                rare = true,
                help = "Absolute. The section's if left out.")
        @Nullable
        Double lowProbePressureKpaAbs,

        @Field(label = "High probes", unit = "°C", min = 1, max = 50, help = Probed.PROBES_HELP) @Nullable
        List<Double> highTemperaturesC,

        @Field(label = "Low probes", unit = "°C", min = 1, max = 50, help = Probed.PROBES_HELP) @Nullable
        List<Double> lowTemperaturesC,

        @Field(label = "Loss from a result", rare = true) @Nullable
        LossFrom generatorLossFrom)
        implements Probed, Metered, Weighted {

    public ThermodynamicPoint {
        Fields.check(
                ThermodynamicPoint.class,
                highPressureKpaAbs,
                lowPressureKpaAbs,
                highTemperatureC,
                lowTemperatureC,
                electricalPowerMw,
                generatorLossKw,
                separatelyFedKw,
                turbineMechanicalLossKw,
                weight,
                speedRpm,
                reactivePowerMvar,
                voltageKv,
                jets,
                heatGainKw,
                inletDriftKMin,
                transitTimeS,
                highProbePressureKpaAbs,
                lowProbePressureKpaAbs,
                highTemperaturesC,
                lowTemperaturesC,
                generatorLossFrom);
    }
}

package org.hydroeta.engine.turbine;

import java.util.Objects;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.tender.Weighted;
import org.jspecify.annotations.Nullable;

/** The readings of one point with a measured discharge. Each section has an absolute pressure, a gauge pressure or a water level. */
public record EfficiencyPoint(
        @Field(label = "High pressure, absolute", unit = "kPa", max = 30_000) @Nullable
        Double highPressureKpaAbs,

        @Field(label = "Low pressure, absolute", unit = "kPa", max = 30_000) @Nullable
        Double lowPressureKpaAbs,

        @Field(label = "High pressure, gauge", unit = "kPa", min = -100, max = 30_000, rare = true) @Nullable
        Double highPressureKpaGauge,

        @Field(label = "Low pressure, gauge", unit = "kPa", min = -100, max = 30_000, rare = true) @Nullable
        Double lowPressureKpaGauge,

        @Field(label = "Headwater level", unit = "m", min = -1000, max = 6000, rare = true) @Nullable
        Double highLevelM,

        @Field(label = "Tailwater level", unit = "m", min = -1000, max = 6000, rare = true) @Nullable
        Double lowLevelM,

        @Field(label = "Water temperature", unit = "°C", min = 0, max = 60)
        double waterTemperatureC,

        @Field(label = "Discharge", unit = "m³/s", above = 0, max = 5000) @Nullable
        Double dischargeM3s,

        @Field(
                label = "Electrical power",
                unit = "MW",
                above = 0,
                max = 5000,
                help = "At the terminals; positive for a pump too.")
        double electricalPowerMw,

        @Field(label = "Generator loss", unit = "kW", min = 0, max = 1e6, help = Metered.LOSS_HELP) @Nullable
        Double generatorLossKw,

        @Field(label = "Fed separately", unit = "kW", min = 0, max = 1e6, byDefault = "0", help = Metered.FED_HELP)
        double separatelyFedKw,

        @Field(
                label = "Thrust bearing",
                unit = "kW",
                min = 0,
                max = 1e6,
                byDefault = "0",
                help = "The turbine's share.")
        double thrustBearingKw,

        @Field(label = "Weight", min = 0, max = 1e9) @Nullable
        Double weight,

        @Field(
                label = "Chargeable auxiliaries",
                unit = "kW",
                min = 0,
                max = 1e6,
                byDefault = "0",
                rare = true,
                help = "Electric power to the turbine's own equipment.")
        double chargeableAuxiliaryKw,

        @Field(label = "Gear and flywheel", unit = "kW", min = 0, max = 1e6, byDefault = "0", rare = true)
        double rotatingLossKw,

        @Field(label = "Driven auxiliaries", unit = "kW", min = 0, max = 1e6, byDefault = "0", rare = true)
        double drivenAuxiliaryKw,

        @Field(
                label = "Added to hydraulic power",
                unit = "kW",
                min = -1e6,
                max = 1e6,
                byDefault = "0",
                rare = true,
                help = "ΔPh, with its sign.")
        double hydraulicCorrectionKw,

        @Field(label = "Speed", unit = "rpm", above = 0, max = 24_000, rare = true) @Nullable
        Double speedRpm,

        @Field(label = "Jets", min = 1, max = 8, rare = true) @Nullable
        Integer jets,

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

        @Field(label = "Discharge from a result", rare = true) @Nullable
        DischargeFrom dischargeFrom,

        @Field(label = "Loss from a result", rare = true) @Nullable
        LossFrom generatorLossFrom)
        implements Metered, Weighted {

    public EfficiencyPoint {
        Fields.check(
                EfficiencyPoint.class,
                highPressureKpaAbs,
                lowPressureKpaAbs,
                highPressureKpaGauge,
                lowPressureKpaGauge,
                highLevelM,
                lowLevelM,
                waterTemperatureC,
                dischargeM3s,
                electricalPowerMw,
                generatorLossKw,
                separatelyFedKw,
                thrustBearingKw,
                weight,
                chargeableAuxiliaryKw,
                rotatingLossKw,
                drivenAuxiliaryKw,
                hydraulicCorrectionKw,
                speedRpm,
                jets,
                reactivePowerMvar,
                voltageKv,
                dischargeFrom,
                generatorLossFrom);
        String one = "Give this section one of an absolute pressure, a gauge pressure or a water level.";
        Fields.require(
                Stream.of(highPressureKpaAbs, highPressureKpaGauge, highLevelM)
                                .filter(Objects::nonNull)
                                .count()
                        == 1,
                "highPressureKpaAbs",
                one);
        Fields.require(
                Stream.of(lowPressureKpaAbs, lowPressureKpaGauge, lowLevelM)
                                .filter(Objects::nonNull)
                                .count()
                        == 1,
                "lowPressureKpaAbs",
                one);
        Fields.require(
                (dischargeM3s == null) != (dischargeFrom == null),
                "dischargeM3s",
                "Give either the discharge or one from another method's result.");
    }

    boolean relative() {
        return dischargeFrom != null && dischargeFrom.relative();
    }
}

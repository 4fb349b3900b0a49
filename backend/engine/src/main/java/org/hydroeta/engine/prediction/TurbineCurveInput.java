package org.hydroeta.engine.prediction;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The input of the {@code turbine-curve} method. */
public record TurbineCurveInput(
        @Field(group = "Turbine", label = "Type") TurbineType type,

        @Field(label = "Model", help = "If left out: Brandt and Doering for a propeller with a year, and else CANMET.")
        @Nullable
        PredictionModel model,

        @Field(label = "Rated net head", unit = "m", above = 0, max = 2500)
        double ratedHeadM,

        @Field(label = "Rated discharge", unit = "m³/s", above = 0, max = 2000)
        double ratedDischargeM3s,

        @Field(label = "Year of commissioning", min = 1880, max = 2200, when = PROPELLER) @Nullable
        Integer year,

        @Field(label = "Year of a new runner", min = 1880, max = 2200, when = PROPELLER) @Nullable
        Integer rerunneredYear,

        @Field(label = "Speed", unit = "rpm", above = 0, max = 3600, when = PROPELLER) @Nullable
        Double speedRpm,

        @Field(label = "Throat diameter", unit = "m", min = 0.3, max = 15, when = PROPELLER) @Nullable
        Double throatDiameterM,

        @Field(label = "Jets", min = 1, max = 6, when = "type=PELTON,TURGO") @Nullable
        Integer jets,

        @Field(
                label = "Coefficient of manufacture",
                min = 2.8,
                max = 6.1,
                byDefault = "4.5",
                rare = true,
                help = "CANMET's Rm.")
        double manufactureCoefficient,

        @Field(label = "Calibrated constants", rare = true, help = "In place of the model's own.") @Nullable
        PropellerConstants constants,

        @Field(label = "Discharges of interest", unit = "m³/s", min = 1, max = 500, rare = true) @Nullable
        List<Double> dischargesM3s,

        @Field(label = "Measured points", max = 200, rare = true, help = "To draw beside the models.") @Nullable
        List<FlowPoint> measured) {

    static final String PROPELLER = "type=PROPELLER";

    public enum TurbineType {
        FRANCIS,
        KAPLAN,
        PROPELLER,
        PELTON,
        TURGO,
        CROSS_FLOW
    }

    public record FlowPoint(
            @Field(label = "Discharge", unit = "m³/s", min = 0, max = 5000)
            double dischargeM3s,

            @Field(label = "Efficiency", unit = "%", min = 0, max = 100)
            double efficiencyPct) {
        public FlowPoint {
            Fields.check(FlowPoint.class, dischargeM3s, efficiencyPct);
        }
    }

    public TurbineCurveInput {
        Fields.check(
                TurbineCurveInput.class,
                type,
                model,
                ratedHeadM,
                ratedDischargeM3s,
                year,
                rerunneredYear,
                speedRpm,
                throatDiameterM,
                jets,
                manufactureCoefficient,
                constants,
                dischargesM3s,
                measured);
        dischargesM3s = dischargesM3s == null ? null : List.copyOf(dischargesM3s);
        measured = measured == null ? null : List.copyOf(measured);

        dischargesM3s = dischargesM3s == null ? null : Fields.within(dischargesM3s, "dischargesM3s", 0, 5000, "m³/s");
        Fields.require(
                rerunneredYear == null || (year != null && rerunneredYear >= year),
                "rerunneredYear",
                "A new runner comes after the year of commissioning. Give both.");
    }

    public PredictionModel modelInForce() {
        return requireNonNullElse(
                model,
                type == TurbineType.PROPELLER && year != null
                        ? PredictionModel.BRANDT_DOERING
                        : PredictionModel.CANMET);
    }
}

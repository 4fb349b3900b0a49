package org.hydroeta.engine.prediction;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The input of the {@code turbine-calibration} method. */
public record CalibrationInput(
        @Field(group = "Fit", label = "Model", byDefault = "BRANDT_DOERING")
        PredictionModel model,

        @Field(label = "Constants to fit", byDefault = "AGE_AND_SPEED", help = "Each of the two has two constants.")
        FittedConstants fit,

        @Field(label = "Tested propeller turbines", min = 1, max = 200)
        List<TestedTurbine> turbines) {

    public enum FittedConstants {
        AGE_AND_SPEED,
        AGE_ONLY,
        SPEED_ONLY
    }

    public record TestedTurbine(
            @Field(label = "Name", max = 100) @Nullable String name,
            @Field(label = "Year", min = 1880, max = 2200) int year,

            @Field(label = "New runner", min = 1880, max = 2200) @Nullable
            Integer rerunneredYear,

            @Field(label = "Speed", unit = "rpm", above = 0, max = 3600)
            double speedRpm,

            @Field(label = "Rated discharge", unit = "m³/s", above = 0, max = 2000)
            double ratedDischargeM3s,

            @Field(label = "Rated head", unit = "m", above = 0, max = 200)
            double ratedHeadM,

            @Field(label = "Throat diameter", unit = "m", min = 0.3, max = 15)
            double throatDiameterM,

            @Field(label = "Measured peak", unit = "%", min = 50, max = 98)
            double peakEfficiencyPct) {
        public TestedTurbine {
            Fields.check(
                    TestedTurbine.class,
                    name,
                    year,
                    rerunneredYear,
                    speedRpm,
                    ratedDischargeM3s,
                    ratedHeadM,
                    throatDiameterM,
                    peakEfficiencyPct);

            Fields.require(
                    rerunneredYear == null || rerunneredYear >= year,
                    "rerunneredYear",
                    "A new runner comes after the year of commissioning.");
        }
    }

    public CalibrationInput {
        Fields.check(CalibrationInput.class, model, fit, turbines);
        turbines = List.copyOf(turbines);

        Fields.require(
                model != PredictionModel.CANMET,
                "model",
                "CANMET has no constants to fit. Choose GORDON or BRANDT_DOERING.");
    }
}

package org.hydroeta.engine.design;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The input of the {@code typical-nameplate} method. */
public record RatingPlate(
        @Field(
                group = "Rating plate",
                label = "Rated power",
                unit = "MVA",
                min = 0.1,
                max = 1200,
                help = "Apparent power.")
        double ratedPowerMva,

        @Field(label = "Rated voltage", unit = "kV", min = 0.1, max = 500, help = "Line to line.")
        double ratedVoltageKv,

        @Field(label = "Rated power factor", min = 0.5, max = 1)
        double ratedPowerFactor,

        @Field(label = "Frequency", unit = "Hz", min = 10, max = 400)
        double frequencyHz,

        @Field(label = "Rated speed", unit = "rpm", min = 30, max = 1800)
        double ratedSpeedRpm,

        @Field(
                label = "Rated efficiency",
                unit = "%",
                min = 80,
                max = 99.5,
                help = "If you know it, the losses are made to add up to it.")
        @Nullable
        Double ratedEfficiencyPct) {
    public RatingPlate {
        Fields.check(
                RatingPlate.class,
                ratedPowerMva,
                ratedVoltageKv,
                ratedPowerFactor,
                frequencyHz,
                ratedSpeedRpm,
                ratedEfficiencyPct);
    }
}

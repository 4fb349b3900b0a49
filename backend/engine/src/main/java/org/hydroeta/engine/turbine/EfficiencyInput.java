package org.hydroeta.engine.turbine;

import java.util.List;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.tender.Weighted;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code turbine-efficiency} method. */
public record EfficiencyInput(
        @Field(group = "Site", label = "Running as", byDefault = "TURBINE")
        HydraulicMode mode,

        @Field(label = "Latitude", unit = "°", min = -90, max = 90)
        double latitudeDeg,

        @Field(label = "Altitude", unit = "m", min = -500, max = 6000)
        double altitudeM,

        @Field(
                label = "Air pressure",
                unit = "kPa",
                min = 40,
                max = 110,
                help = "At the high section, for gauges and levels. The standard atmosphere's if left out.")
        @Nullable
        Double atmosphereKpaAbs,

        @Field(label = "Gravity", unit = "m/s²", min = 9.7, max = 9.9, rare = true, help = Site.GRAVITY_HELP) @Nullable
        Double gravityMs2,

        @Field(label = "High section", help = "On the penstock's side.")
        Section highSection,

        @Field(label = "Low section", help = "On the draft tube's side.")
        Section lowSection,

        @Field(
                group = "Specified conditions",
                label = "Specified head",
                unit = "m",
                above = 0,
                max = 3000,
                when = "mode=TURBINE")
        @Nullable
        Double specifiedHeadM,

        @Field(label = "Specified speed", unit = "rpm", above = 0, max = 24_000) @Nullable
        Double specifiedSpeedRpm,

        @Field(label = "Warn beyond", unit = "%", min = 0, max = 20, byDefault = "1", help = "Of n/√E.")
        double speedFactorWarnPct,

        @Field(label = "Do not convert beyond", unit = "%", min = 0, max = 20, byDefault = "3")
        double speedFactorLimitPct,

        @Field(
                label = "Assumed peak",
                unit = "%",
                min = 50,
                max = 99,
                byDefault = "93",
                rare = true,
                help = "Sizes an uncalibrated index for the velocity heads only.")
        double assumedPeakPct,

        @Field(label = "Generator", help = "Only to take its losses from its model.") @Nullable
        Generator generator,

        @Field(group = "Readings", label = "Points", min = 1, max = 100, help = "Give every point a weight, or none.")
        List<EfficiencyPoint> points,

        @Field(label = "Uncertainties", max = 1000, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties)
        implements Site, Specified {

    public EfficiencyInput {
        Fields.check(
                EfficiencyInput.class,
                mode,
                latitudeDeg,
                altitudeM,
                atmosphereKpaAbs,
                gravityMs2,
                highSection,
                lowSection,
                specifiedHeadM,
                specifiedSpeedRpm,
                speedFactorWarnPct,
                speedFactorLimitPct,
                assumedPeakPct,
                generator,
                points,
                uncertainties);
        points = List.copyOf(points);
        Weighted.check(points);
        Fields.require(
                points.stream().map(EfficiencyPoint::relative).distinct().count() == 1,
                "points",
                "Some discharges are absolute and some only an index. Calibrate the index on the absolute ones.");
    }
}

package org.hydroeta.engine.turbine;

import java.util.List;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.tender.Weighted;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code thermodynamic} method. */
public record ThermodynamicInput(
        @Field(group = "Site", label = "Running as", byDefault = "TURBINE")
        HydraulicMode mode,

        @Field(label = "Latitude", unit = "°", min = -90, max = 90)
        double latitudeDeg,

        @Field(label = "Altitude", unit = "m", min = -500, max = 6000)
        double altitudeM,

        @Field(label = "Gravity", unit = "m/s²", min = 9.7, max = 9.9, rare = true, help = Site.GRAVITY_HELP) @Nullable
        Double gravityMs2,

        @Field(label = "High section", help = "On the penstock's side.")
        Section highSection,

        @Field(label = "Low section", help = "On the draft tube's side; for a Pelton turbine, at the runner.")
        Section lowSection,

        @Field(label = "High probe", rare = true) @Nullable Probe highProbe,
        @Field(label = "Low probe", rare = true) @Nullable Probe lowProbe,

        @Field(group = "Range of the method", label = "Least head", unit = "m", min = 0, max = 1000, byDefault = "100")
        double leastHeadM,

        @Field(label = "Greatest inlet drift", unit = "K/min", min = 0, max = 1, byDefault = "0.005")
        double mostDriftKMin,

        @Field(label = "Greatest corrections", unit = "%", min = 0, max = 100, byDefault = "2", help = "Of Em.")
        double mostCorrectionPct,

        @Field(label = "Greatest spread of probes", unit = "%", min = 0, max = 100, byDefault = "1.5", help = "Of Em.")
        double mostProbeSpreadPct,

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

        @Field(label = "Generator", help = "Only to take its losses from its model.") @Nullable
        Generator generator,

        @Field(group = "Readings", label = "Points", min = 1, max = 100, help = "Give every point a weight, or none.")
        List<ThermodynamicPoint> points,

        @Field(label = "Uncertainties", max = 1000, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties)
        implements Probed.Setting, Specified {

    public ThermodynamicInput {
        Fields.check(
                ThermodynamicInput.class,
                mode,
                latitudeDeg,
                altitudeM,
                gravityMs2,
                highSection,
                lowSection,
                highProbe,
                lowProbe,
                leastHeadM,
                mostDriftKMin,
                mostCorrectionPct,
                mostProbeSpreadPct,
                specifiedHeadM,
                specifiedSpeedRpm,
                speedFactorWarnPct,
                speedFactorLimitPct,
                generator,
                points,
                uncertainties);
        points = List.copyOf(points);
        Weighted.check(points);
    }
}

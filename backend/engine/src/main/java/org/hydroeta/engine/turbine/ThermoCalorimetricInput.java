package org.hydroeta.engine.turbine;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.tender.Weighted;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code thermo-calorimetric} method. It is for generating only. */
public record ThermoCalorimetricInput(
        @Field(group = "Site", label = "Latitude", unit = "°", min = -90, max = 90)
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
                group = "Readings",
                label = "Points",
                min = 1,
                max = 100,
                help = "With the low temperature read downstream of the generator's coolers.")
        List<UnitPoint> points,

        @Field(
                label = "Thermodynamic points",
                min = 1,
                max = 100,
                help =
                        "If that test was run too, with the coolers' heat kept out. Each is set beside the point of the same power.")
        @Nullable
        List<ThermodynamicPoint> thermodynamic,

        @Field(label = "Uncertainties", max = 1000, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties)
        implements Probed.Setting {

    /** The readings of one point. */
    public record UnitPoint(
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

            @Field(
                    label = "Surface loss",
                    unit = "kW",
                    min = 0,
                    max = 1e6,
                    help = "Heat that the generator and bearings give to the air.")
            double surfaceLossKw,

            @Field(
                    label = "Heat gained by the pipes",
                    unit = "kW",
                    min = -1e6,
                    max = 1e6,
                    byDefault = "0",
                    help = "From the air, on the way to the tailrace.")
            double pipeHeatGainKw,

            @Field(label = "Fed separately", unit = "kW", min = 0, max = 1e6, byDefault = "0", help = Metered.FED_HELP)
            double separatelyFedKw,

            @Field(label = "Weight", min = 0, max = 1e9) @Nullable
            Double weight,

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
            List<Double> lowTemperaturesC)
            implements Probed, Weighted {

        public UnitPoint {
            Fields.check(
                    UnitPoint.class,
                    highPressureKpaAbs,
                    lowPressureKpaAbs,
                    highTemperatureC,
                    lowTemperatureC,
                    electricalPowerMw,
                    surfaceLossKw,
                    pipeHeatGainKw,
                    separatelyFedKw,
                    weight,
                    jets,
                    heatGainKw,
                    inletDriftKMin,
                    transitTimeS,
                    highProbePressureKpaAbs,
                    lowProbePressureKpaAbs,
                    highTemperaturesC,
                    lowTemperaturesC);
        }
    }

    public ThermoCalorimetricInput {
        Fields.check(
                ThermoCalorimetricInput.class,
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
                points,
                thermodynamic,
                uncertainties);
        points = List.copyOf(points);
        thermodynamic = thermodynamic == null ? null : List.copyOf(thermodynamic);
        Weighted.check(points);
    }
}

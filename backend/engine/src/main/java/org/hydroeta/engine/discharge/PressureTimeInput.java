package org.hydroeta.engine.discharge;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code pressure-time} method. */
public record PressureTimeInput(
        @Field(group = "Conduit", label = "Segments", min = 1, max = 100, help = "Between the two taps.")
        List<Segment> segments,

        @Field(label = "Water temperature", unit = "°C", min = 0, max = 60)
        double waterTemperatureC,

        @Field(
                label = "Pressure in the conduit",
                unit = "kPa",
                min = 20,
                max = 30_000,
                byDefault = "101.325",
                help = "Absolute, for the density: 0.05 % for each 1000 kPa.")
        double pressureKpaAbs,

        @Field(label = "Leakage", unit = "m³/s", min = 0, max = 1000, help = "Through the closed gates.") @Nullable
        Double leakageM3s,

        @Field(group = "Trace", label = "Closure starts", unit = "s", help = "Found from the trace if left out.")
        @Nullable
        Double closureStartS,

        @Field(label = "Closure ends", unit = "s", help = "Found from the trace if left out.") @Nullable
        Double closureEndS,

        @Field(
                label = "Transducer's zero",
                unit = "kPa",
                min = -10_000,
                max = 10_000,
                byDefault = "0",
                help = "What it reads in still water. It is taken off.")
        double zeroKpa,

        @Field(
                label = "Time",
                unit = "s",
                min = 100,
                max = 200_000,
                help =
                        "From steady flow to several oscillations after the closure. Pressure is downstream less upstream.")
        List<Double> timeS,

        @Field(label = "Differential pressure", unit = "kPa", min = 100, max = 200_000, beside = true)
        List<Double> differentialPressureKpa,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public record Segment(
            @Field(label = "Length", unit = "m", above = 0, max = 50_000)
            double lengthM,

            @Field(label = "Area", unit = "m²", above = 0, max = 1000)
            double areaM2) {

        public Segment {
            Fields.check(Segment.class, lengthM, areaM2);
        }
    }

    public PressureTimeInput {
        Fields.check(
                PressureTimeInput.class,
                segments,
                waterTemperatureC,
                pressureKpaAbs,
                leakageM3s,
                closureStartS,
                closureEndS,
                zeroKpa,
                timeS,
                differentialPressureKpa,
                uncertainties);
        segments = List.copyOf(segments);
        timeS = Fields.within(timeS, "timeS", -1e10, 1e10, "s");
        differentialPressureKpa =
                Fields.within(differentialPressureKpa, "differentialPressureKpa", -20_000, 20_000, "kPa");
        Fields.require(
                timeS.size() == differentialPressureKpa.size(),
                "differentialPressureKpa",
                "Give one pressure for each time.");
        Fields.rising(timeS, "timeS");
        Fields.require(
                closureStartS == null || closureEndS == null || closureEndS > closureStartS,
                "closureEndS",
                "The closure must end after it starts.");
    }
}

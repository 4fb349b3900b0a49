package org.hydroeta.engine.retardation;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A coast-down as it was logged. It may start before the release, and go on to standstill. */
public record Trace(
        @Field(
                label = "Voltage at rated speed",
                unit = "kV",
                above = 0,
                max = 500,
                rare = true,
                help = "Of the excited run, if it was not rated voltage.")
        @Nullable
        Double voltageKv,

        @Field(label = "Fit from", unit = "s", rare = true, help = FIT_HELP) @Nullable
        Double fromS,

        @Field(label = "Fit to", unit = "s", rare = true) @Nullable
        Double toS,

        @Field(label = "Time", unit = "s", min = LEAST_READINGS, max = MOST_READINGS)
        List<Double> timeS,

        @Field(label = "Speed", unit = "rpm", min = LEAST_READINGS, max = MOST_READINGS, beside = true)
        List<Double> speedRpm) {

    static final int LEAST_READINGS = 10;
    static final int MOST_READINGS = 100_000;
    static final String FIT_HELP =
            "To leave out a disturbed part. The fit keeps to 115 to 80 % of rated speed in any case.";

    public Trace {
        Fields.check(Trace.class, voltageKv, fromS, toS, timeS, speedRpm);
        timeS = Fields.within(timeS, "timeS", -1e10, 1e10, "s");
        speedRpm = Fields.within(speedRpm, "speedRpm", -10, 50_000, "rpm");
        Fields.require(
                timeS.size() == speedRpm.size(),
                "speedRpm",
                "There are " + timeS.size() + " times and " + speedRpm.size()
                        + " speeds. Give one speed for each time.");
        Fields.rising(timeS, "timeS");
    }
}

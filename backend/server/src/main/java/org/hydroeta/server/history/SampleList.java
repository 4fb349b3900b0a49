package org.hydroeta.server.history;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.jspecify.annotations.Nullable;

/** History as JSON, in and out. It is streamed, so this record only describes it. */
public record SampleList(@Field(label = "Samples") List<Sample> samples) {

    /** One sample, in the generator convention. */
    public record Sample(
            @Field(label = "Time", max = 100, help = "ISO 8601. Without a zone, it is in the plant's.")
            String time,

            @Field(
                    label = "Active power",
                    unit = "MW",
                    help = "Must be there; null marks a bad reading, which ends the sample before it.")
            @Nullable
            Double activePowerMw,

            @Field(label = "Reactive power", unit = "Mvar", help = "Positive when over-excited.") @Nullable
            Double reactivePowerMvar,

            @Field(label = "Voltage", unit = "kV", help = "Line to line.") @Nullable
            Double voltageKv,

            @Field(label = "Gross head", unit = "m") @Nullable
            Double headM) {}
}

package org.hydroeta.server.feed;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A historian's own names for a unit's readings. Lines tagged with the unit's key may always use the standard field names. */
public record FeedMapping(
        @Field(label = "Signals", max = 20) List<Signal> signals,

        @Field(
                label = "Step",
                unit = "s",
                min = 0.5,
                max = 86_400,
                help = "The longest that a reading stands for. From their spacing if left out.")
        @Nullable
        Double stepSeconds,

        @Field(
                label = "Flags that mean good",
                max = 200,
                help = "Of a field or tag named quality, with commas between. Good, OK and 192 if left out.")
        @Nullable
        String goodQuality) {
    static final FeedMapping NONE = new FeedMapping(List.of(), null, null);

    public FeedMapping {
        Fields.check(FeedMapping.class, signals, stepSeconds, goodQuality);
        signals = List.copyOf(signals);
    }

    /** What a signal measures, and in which unit. */
    public enum Measure {
        MW(0, 0),
        KW(0, -3, "kW"),
        W(0, -6),
        MVAR(1, 0, "Mvar"),
        KVAR(1, -3, "kvar"),
        VAR(1, -6, "var"),
        KV(2, 0, "kV"),
        V(2, -3),
        HEAD(3, 0, "m");

        /** Active power, reactive power, voltage or head. */
        final int quantity;

        final int exponent;
        private final String symbol;

        Measure(int quantity, int exponent) {
            this(quantity, exponent, "");
        }

        Measure(int quantity, int exponent, String symbol) {
            this.quantity = quantity;
            this.exponent = exponent;
            this.symbol = symbol;
        }

        @Override
        public String toString() {
            return symbol.isEmpty() ? name() : symbol;
        }
    }

    /** One field of the lines that have some tags. */
    public record Signal(
            @Field(label = "Field", min = 1, max = 200) String field,

            @Field(label = "Measures", help = "The unit tells the quantity; m is gross head.")
            Measure measures,

            @Field(
                    label = "Tags",
                    max = 500,
                    help = "All that a line must have, such as site=north,id=G1. The unit's own tag if left out.")
            @Nullable
            String tags,

            @Field(label = "Measurement", max = 200, help = "Any if left out.") @Nullable
            String measurement,

            @Field(label = "Invert", byDefault = "false", help = "For a signal that is negative when generating.")
            boolean inverted) {
        public Signal {
            Fields.check(Signal.class, field, measures, tags, measurement, inverted);

            Fields.require(
                    tags == null || Stream.of(tags.split(",", -1)).allMatch(tag -> tag.matches("[^=]+=.+")),
                    "tags",
                    "Write tags as name=value, with commas between.");
        }

        /** The tags that a line must have, with its measurement as a tag without a name. */
        List<String> selectors(String unit) {
            return Stream.concat(
                            Stream.ofNullable(measurement).map(name -> "=" + name),
                            tags != null
                                    ? Stream.of(tags.split(",", -1)).map(String::strip)
                                    : Stream.of("unit=" + unit))
                    .toList();
        }
    }

    /** With the standard names. */
    List<Signal> allSignals() {
        var standard = Map.of(
                "activePowerMw",
                Measure.MW,
                "reactivePowerMvar",
                Measure.MVAR,
                "voltageKv",
                Measure.KV,
                "headM",
                Measure.HEAD);
        return Stream.concat(
                        signals.stream(),
                        standard.entrySet().stream()
                                .filter(name -> signals.stream()
                                        .noneMatch(signal -> signal.field.equals(name.getKey()) && signal.tags == null))
                                .map(name -> new Signal(name.getKey(), name.getValue(), null, null, false)))
                .toList();
    }
}

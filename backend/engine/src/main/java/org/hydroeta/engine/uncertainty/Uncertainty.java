package org.hydroeta.engine.uncertainty;

import static java.util.Objects.requireNonNull;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The uncertainty of some of an input's readings, at 95 % confidence. */
public record Uncertainty(
        @Field(
                label = "Readings",
                min = 1,
                max = 500,
                help =
                        "A path such as runs[1].circuits[Air coolers].flowM3s. A list without a place or name means all of its entries.")
        String field,

        @Field(label = "Plus or minus", above = 0, help = "In the readings' own unit.") @Nullable
        Double plusMinus,

        @Field(label = "Or, of the reading", unit = "%", above = 0, max = 100) @Nullable
        Double uncertaintyPct,

        @Field(
                label = "Kind",
                byDefault = "SYSTEMATIC",
                help = "A systematic error is the same in all these readings. A random one is each reading's own.")
        ErrorKind kind,

        @Field(
                label = "Instrument",
                min = 1,
                max = 100,
                help = "Rows that name one instrument share its systematic error.")
        @Nullable
        String instrument) {

    public static final String HELP =
            "At 95 % confidence. Give each instrument a row of its own: the readings of one row share one error, unless it is random.";

    public enum ErrorKind {
        SYSTEMATIC,
        RANDOM
    }

    public Uncertainty {
        Fields.check(Uncertainty.class, field, plusMinus, uncertaintyPct, kind, instrument);
        Fields.require(
                (plusMinus == null) != (uncertaintyPct == null),
                "plusMinus",
                "Give either plusMinus or uncertaintyPct. For both, use two rows.");
    }

    /** How far a reading is off when its error is as large as the uncertainty. */
    double errorOf(double reading) {
        return plusMinus != null ? plusMinus : reading * requireNonNull(uncertaintyPct) / 100;
    }
}

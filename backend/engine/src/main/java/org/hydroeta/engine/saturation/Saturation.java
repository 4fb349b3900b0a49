package org.hydroeta.engine.saturation;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** What is known of a machine's saturation: open-circuit points, or the two factors of grid models, or neither. */
public record Saturation(
        @Field(label = "Voltages are", byDefault = "LINE", help = BASIS_HELP)
        VoltageBasis voltageBasis,

        @Field(label = "Open-circuit points", min = 3, max = 200, help = POINTS_HELP) @Nullable
        List<OpenCircuitPoint> points,

        @Field(label = "S(1.0)", min = 0, max = 2, help = S10_HELP) @Nullable
        Double s10,

        @Field(label = "S(1.2)", min = 0, max = 5, help = S12_HELP) @Nullable
        Double s12,

        @Field(label = "Air-gap field current", unit = "A", above = 0, max = 100_000, help = AIR_GAP_HELP) @Nullable
        Double airGapFieldCurrentA) {

    public static final Saturation UNKNOWN = new Saturation(VoltageBasis.LINE, null, null, null, null);

    static final String BASIS_HELP = "Line to line, or line to star point (phase).";
    static final String POINTS_HELP =
            "In any order: at least two up to half of rated voltage, and on to rated voltage or beyond.";
    static final String S10_HELP =
            "Extra field current at rated voltage, as a share of the air-gap line's. Instead of points.";
    static final String S12_HELP = "The same at 1.2 times rated voltage.";
    static final String AIR_GAP_HELP =
            "Gives rated voltage on the air-gap line. Only needed to show field currents in amperes.";

    public Saturation {
        Fields.check(Saturation.class, voltageBasis, points, s10, s12, airGapFieldCurrentA);
        if (points != null) {
            points = List.copyOf(points);
            Fields.require(
                    s10 == null && s12 == null, "points", "Give either open-circuit points or s10 and s12, not both.");
            Fields.require(
                    airGapFieldCurrentA == null,
                    "airGapFieldCurrentA",
                    "This follows from the open-circuit points. Leave it out.");
        }
        Fields.require(
                (s10 == null) == (s12 == null), s10 == null ? "s10" : "s12", "Give both s10 and s12, or neither.");
        if (s10 != null && s12 != null) {
            Fields.require(
                    s12 > s10 || s10 + s12 == 0,
                    "s12",
                    "Must be above s10 (" + plain(s10) + "): saturation grows with voltage. Are the two swapped?");
        }
    }

    public static Saturation ofFactors(double s10, double s12) {
        return new Saturation(VoltageBasis.LINE, null, s10, s12, null);
    }

    public static Saturation ofPoints(VoltageBasis voltageBasis, List<OpenCircuitPoint> points) {
        return new Saturation(voltageBasis, points, null, null, null);
    }

    /** The curve that these data give on a machine of this voltage. */
    public SaturationCurve curve(double ratedVoltageKv) {
        if (points != null) {
            return new MeasuredCurve(points, voltageBasis.ratedVolts(ratedVoltageKv));
        }
        return new QuadraticCurve(requireNonNullElse(s10, 0.0), requireNonNullElse(s12, 0.0), airGapFieldCurrentA);
    }
}

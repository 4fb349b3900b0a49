package org.hydroeta.engine.discharge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * The {@code weir} method, for thin plates with a free, aerated nappe. Rehbock's coefficient and the three ranges are as
 * the documentation of the fluids library gives them; the other two coefficients are the user's.
 */
public record WeirInput(
        @Field(group = "Weir", label = "Shape") WeirShape shape,

        @Field(label = "Crest above the channel's floor", unit = "m", above = 0, max = 50)
        double crestHeightM,

        @Field(
                label = "Width of the crest",
                unit = "m",
                above = 0,
                max = 200,
                when = "shape=FULL_WIDTH,RECTANGULAR_NOTCH")
        @Nullable
        Double widthM,

        @Field(label = "Angle of the notch", unit = "°", min = 10, max = 150, when = "shape=V_NOTCH") @Nullable
        Double notchAngleDeg,

        @Field(
                label = "Discharge coefficient Ce",
                min = 0.5,
                max = 0.9,
                help = "From your standard or calibration. Rehbock's for a full-width weir if left out.")
        @Nullable
        Double coefficient,

        @Field(label = "Added to the head", unit = "m", min = -0.01, max = 0.01, help = "kh, with your coefficient.")
        @Nullable
        Double headCorrectionM,

        @Field(
                label = "Added to the width",
                unit = "m",
                min = -0.01,
                max = 0.01,
                when = "shape=FULL_WIDTH,RECTANGULAR_NOTCH",
                help = "kb, with your coefficient.")
        @Nullable
        Double widthCorrectionM,

        @Field(label = "Gravity", unit = "m/s²", min = 9.7, max = 9.9, byDefault = "9.80665")
        double gravityMs2,

        @Field(group = "Readings", label = "Greatest spread", unit = "%", above = 0, max = 100, byDefault = "1")
        double mostSpreadPct,

        @Field(
                label = "Heads above the crest",
                unit = "m",
                min = 1,
                max = 10_000,
                help = "Repeated readings at one discharge.")
        List<Double> headsM,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public enum WeirShape {
        FULL_WIDTH,
        RECTANGULAR_NOTCH,
        V_NOTCH
    }

    public WeirInput {
        Fields.check(
                WeirInput.class,
                shape,
                crestHeightM,
                widthM,
                notchAngleDeg,
                coefficient,
                headCorrectionM,
                widthCorrectionM,
                gravityMs2,
                mostSpreadPct,
                headsM,
                uncertainties);
        headsM = Fields.within(headsM, "headsM", 0.011, 5, "m");
        Fields.require(
                shape == WeirShape.V_NOTCH ? notchAngleDeg != null : widthM != null,
                shape == WeirShape.V_NOTCH ? "notchAngleDeg" : "widthM",
                "This shape of weir needs it.");
        Fields.require(
                coefficient != null || shape == WeirShape.FULL_WIDTH,
                "coefficient",
                "A notch's coefficient depends on its channel. Give it, from your standard or calibration.");
        Fields.require(
                coefficient != null || (headCorrectionM == null && widthCorrectionM == null),
                "coefficient",
                "Rehbock's formula has its own correction. Give the coefficient that yours go with, or leave them out.");
    }

    public Gauging gauge() {
        return Gauging.of(this, uncertainties, "Weir", WeirInput::discharge);
    }

    private double discharge(Worksheet sheet) {
        double head = Gauging.steadyMean(
                "Head h", headsM, "m", mostSpreadPct, "Wait for the level to settle, and read again.", sheet);
        double ratio = head / crestHeightM;
        double width = requireNonNullElse(widthM, 0.0);
        double root = Math.sqrt(2 * gravityMs2);
        if (coefficient == null) {
            var source = new Clause("Rehbock", "1929");
            checkRange(
                    source,
                    head > 0.03 && head < 0.75 && width > 0.3 && crestHeightM > 0.3 && ratio < 1,
                    "heads of 0.03 to 0.75 m and below the crest's height, with a width and height over 0.3 m",
                    head,
                    sheet);
            double rehbock = sheet.step("Coefficient", "0.602 + 0.0832·h/p", 0.602 + 0.0832 * ratio, "", source);
            return sheet.step(
                    "Discharge",
                    "Ce·⅔·√(2g)·b·(h + 0.00125)^1.5",
                    rehbock * 2 / 3 * root * width * Math.pow(head + 0.00125, 1.5),
                    "m³/s",
                    source);
        }
        double effective = head + requireNonNullElse(headCorrectionM, 0.0);
        if (shape == WeirShape.V_NOTCH) {
            var source = new Clause("Shen", "1981");
            checkRange(
                    source,
                    head >= 0.05 && crestHeightM > 0.45 && ratio <= 0.4,
                    "heads from 0.05 m to 0.4 of the notch's height, with that over 0.45 m",
                    head,
                    sheet);
            return sheet.step(
                    "Discharge",
                    "Ce·(8/15)·√(2g)·tan(θ/2)·(h + kh)^2.5",
                    coefficient
                            * 8
                            / 15
                            * root
                            * Math.tan(Math.toRadians(requireNonNull(notchAngleDeg)) / 2)
                            * Math.pow(effective, 2.5),
                    "m³/s",
                    source);
        }
        var source = new Clause("Kindsvater and Carter", "1957");
        checkRange(
                source,
                head > 0.03 && width > 0.15 && crestHeightM > 0.1 && ratio < 2,
                "heads from 0.03 m to twice the crest's height, with that over 0.1 m and a width over 0.15 m",
                head,
                sheet);
        return sheet.step(
                "Discharge",
                "Ce·⅔·√(2g)·(b + kb)·(h + kh)^1.5",
                coefficient
                        * 2
                        / 3
                        * root
                        * (width + requireNonNullElse(widthCorrectionM, 0.0))
                        * Math.pow(effective, 1.5),
                "m³/s",
                source);
    }

    private static void checkRange(Clause formula, boolean inside, String range, double head, Worksheet sheet) {
        sheet.check(
                "range of the formula",
                formula,
                inside,
                "The head is " + plain(head, 3) + " m. The formula holds for " + range + ".",
                "This weir is outside that: calibrate it, or use another.");
    }
}

package org.hydroeta.engine.surface;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The heat that one surface gives to the air. A surface whose heat was stated has nothing else.
 *
 * @param heatTransferWM2K at the mean temperature; the heat takes each pixel's own
 * @param readings the temperatures that it rests on
 */
public record SurfaceLoss(
        String name,
        @Field(label = "Area", unit = "m²") @Nullable Double areaM2,
        @Nullable Double meanTemperatureC,

        @Field(label = "Coefficient", unit = "W/m²K") @Nullable
        Double heatTransferWM2K,

        @Field(label = "Heat", unit = "kW") double lossKw,
        int readings) {

    /** CEA 8.1.5 asks for 10 to 15. */
    private static final int LEAST_SEGMENTS = 10;

    /** Faults are named as in an input that has {@code surfaces} and {@code ambientC}. */
    public static List<SurfaceLoss> of(List<Surface> surfaces, @Nullable Double ambientC, Worksheet sheet) {
        Fields.require(
                ambientC != null
                        || surfaces.stream()
                                .allMatch(surface -> surface.lossKw() != null || surface.ambientC() != null),
                "ambientC",
                "Heat from a surface needs the temperature of the air around it.");
        List<SurfaceLoss> losses = Fields.each(
                "surfaces",
                surfaces,
                (surface, i) -> of(surface, requireNonNullElse(surface.name(), "Surface " + (i + 1)), ambientC, sheet));
        int readings = losses.stream().mapToInt(SurfaceLoss::readings).sum();
        if (readings > 0) {
            sheet.check(
                    "surface temperatures",
                    Clause.cea("8.1.5"),
                    readings >= LEAST_SEGMENTS,
                    "Temperatures read on the surfaces: " + readings + ".",
                    "Divide the surface into 10 to 15 segments and give each a row, or use a thermogram.");
        }
        return losses;
    }

    private static SurfaceLoss of(Surface surface, String name, @Nullable Double generalAmbientC, Worksheet sheet) {
        if (surface.lossKw() != null) {
            return new SurfaceLoss(
                    name,
                    null,
                    null,
                    null,
                    sheet.step(name + ": heat", "as stated", surface.lossKw(), "kW", Clause.cea("8.1.8.5")),
                    0);
        }
        double ambientC = surface.ambientC() != null ? surface.ambientC() : requireNonNull(generalAmbientC);
        var transfer = new HeatTransfer(surface, ambientC, name, sheet);
        Patches patches = Patches.of(surface, name, sheet);
        boolean imaged = surface.thermogram() != null;
        Clause source = Clause.bortoni(imaged ? "eq. 4.20" : "eq. 4.4");
        double meanC = patches.integral(c -> c) / patches.areaM2();
        sheet.step(name + ": rise above the air", imaged ? "mean θs − θa" : "θs − θa", meanC - ambientC, "K", source);
        DoubleUnaryOperator coefficient = transfer.coefficient(patches, meanC);
        double kw = sheet.step(
                name + ": heat",
                imaged ? "Σ h·A·Δθ" : "h·A·Δθ",
                patches.integral(c -> coefficient.applyAsDouble(c) * (c - ambientC)) / 1000,
                "kW",
                source);
        if (kw < 0) {
            sheet.warnHere(name + " is colder than the air, so its heat counts as a gain. Check both temperatures.");
        }
        return new SurfaceLoss(
                name, patches.areaM2(), meanC, coefficient.applyAsDouble(meanC), kw, patches.temperaturesC.length);
    }
}

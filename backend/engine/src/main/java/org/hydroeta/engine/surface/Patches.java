package org.hydroeta.engine.surface;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;

/** A surface as parts that each have one temperature. */
final class Patches {

    private static final String AREA_TWICE = "The thermogram gives the area already. Leave this out.";

    final double[] temperaturesC;
    final double[] areasM2;

    private Patches(double[] temperaturesC, double[] areasM2) {
        this.temperaturesC = temperaturesC;
        this.areasM2 = areasM2;
    }

    static Patches of(Surface surface, String name, Worksheet sheet) {
        Thermogram image = surface.thermogram();
        if (image == null) {
            return new Patches(
                    new double[] {requireNonNull(surface.temperatureC())},
                    new double[] {Fields.needed(surface.areaM2(), "areaM2", "Give the surface's area.")});
        }
        if (image.temperaturesC() != null) {
            double[] pixels = image.temperaturesC().stream()
                    .flatMap(List::stream)
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            double[] areas = new double[pixels.length];
            Arrays.fill(areas, imageArea(surface, image, name, sheet) / pixels.length);
            return new Patches(pixels, areas);
        }
        List<Thermogram.Isotherm> isotherms = requireNonNull(image.isotherms());
        double[] temperatures = isotherms.stream()
                .mapToDouble(Thermogram.Isotherm::temperatureC)
                .toArray();
        if (isotherms.get(0).areaM2() != null) {
            Fields.require(surface.areaM2() == null, "areaM2", AREA_TWICE);
            return new Patches(
                    temperatures,
                    isotherms.stream()
                            .mapToDouble(isotherm -> requireNonNull(isotherm.areaM2()))
                            .toArray());
        }
        double[] pixels = isotherms.stream()
                .mapToDouble(isotherm -> requireNonNull(isotherm.pixels()))
                .toArray();
        double covered = Arrays.stream(pixels).sum();
        double all = image.imagePixels() == null ? covered : image.imagePixels();
        Fields.require(
                all >= covered,
                "thermogram.imagePixels",
                "The isotherms have " + plain(covered) + " pixels, more than the image. Count no pixel twice.");
        double pixelM2 = imageArea(surface, image, name, sheet) / all;
        return new Patches(
                temperatures,
                Arrays.stream(pixels).map(count -> count * pixelM2).toArray());
    }

    private static double imageArea(Surface surface, Thermogram image, String name, Worksheet sheet) {
        Double distance = image.distanceM();
        if (distance == null) {
            return Fields.needed(
                    surface.areaM2(),
                    "areaM2",
                    "Give the area that the image shows, or the camera's distance and field of view.");
        }
        Fields.require(surface.areaM2() == null, "areaM2", AREA_TWICE);
        DoubleUnaryOperator span = degrees -> 2 * distance * Math.tan(Math.toRadians(degrees) / 2);
        return sheet.step(
                        name + ": width of the image",
                        "2·d·tan(FOVx/2)",
                        span.applyAsDouble(requireNonNull(image.fovXDeg())),
                        "m",
                        Clause.bortoni("eq. 4.17"))
                * sheet.step(
                        name + ": height of the image",
                        "2·d·tan(FOVy/2)",
                        span.applyAsDouble(requireNonNull(image.fovYDeg())),
                        "m",
                        Clause.bortoni("eq. 4.18"));
    }

    double areaM2() {
        return Arrays.stream(areasM2).sum();
    }

    /** Of something per square metre that depends on the temperature. */
    double integral(DoubleUnaryOperator perM2) {
        return IntStream.range(0, areasM2.length)
                .mapToDouble(i -> areasM2[i] * perM2.applyAsDouble(temperaturesC[i]))
                .sum();
    }
}

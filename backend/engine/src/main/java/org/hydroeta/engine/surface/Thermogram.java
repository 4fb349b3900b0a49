package org.hydroeta.engine.surface;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** An infrared image of a surface, taken square on: each pixel's temperature, or isotherms (Bortoni 4.2.4). */
public record Thermogram(
        @Field(
                label = "Distance",
                unit = "m",
                above = 0,
                max = 200,
                help = "From the camera, at right angles to the surface.")
        @Nullable
        Double distanceM,

        @Field(label = "Field of view, across", unit = "°", above = 0, max = 120) @Nullable
        Double fovXDeg,

        @Field(label = "Field of view, up", unit = "°", above = 0, max = 120) @Nullable
        Double fovYDeg,

        @Field(label = "Pixels in the image", min = 1, max = 1e9, help = "For isotherms that cover only a part of it.")
        @Nullable
        Integer imagePixels,

        @Field(
                label = "Temperatures",
                unit = "°C",
                min = 1,
                max = 2000,
                help = "The camera's export, cropped to the surface: one row for each row of pixels.")
        @Nullable
        List<List<Double>> temperaturesC,

        @Field(
                label = "Isotherms",
                min = 1,
                max = 1000,
                help = "In place of the temperatures: each with its area, or each with its pixels.")
        @Nullable
        List<Isotherm> isotherms) {

    private static final int MOST_PIXELS = 1024 * 768;

    /** The part of a surface that is at one temperature. */
    public record Isotherm(
            @Field(label = "Temperature", unit = "°C", min = Surface.COLDEST_C, max = Surface.HOTTEST_C)
            double temperatureC,

            @Field(label = "Area", unit = "m²", above = 0, max = 10_000) @Nullable
            Double areaM2,

            @Field(label = "Pixels", min = 1, max = 1e9) @Nullable
            Integer pixels) {

        public Isotherm {
            Fields.check(Isotherm.class, temperatureC, areaM2, pixels);
            Fields.require((areaM2 == null) != (pixels == null), "areaM2", "Give either the area or the pixels.");
        }
    }

    public Thermogram {
        Fields.check(Thermogram.class, distanceM, fovXDeg, fovYDeg, imagePixels, temperaturesC, isotherms);
        Fields.require(
                (temperaturesC == null) != (isotherms == null),
                "temperaturesC",
                "Give either the pixels' temperatures or isotherms.");
        long optics =
                Stream.of(distanceM, fovXDeg, fovYDeg).filter(Objects::nonNull).count();
        Fields.require(
                optics == 0 || optics == 3, "distanceM", "Give the distance and both fields of view, or none of them.");
        if (temperaturesC != null) {
            int width = temperaturesC.get(0).size();
            Fields.require(
                    width > 0 && (long) width * temperaturesC.size() <= MOST_PIXELS,
                    "temperaturesC",
                    "Must have from 1 to " + MOST_PIXELS + " pixels. Export a smaller image.");
            Fields.require(imagePixels == null, "imagePixels", "This is for isotherms. Leave it out.");
            temperaturesC = Fields.each("temperaturesC", temperaturesC, (row, i) -> {
                Fields.require(
                        row.size() == width,
                        "",
                        "Has " + row.size() + " pixels, and the first row " + width + ". Export the whole image.");
                return Fields.within(row, "", Surface.COLDEST_C, Surface.HOTTEST_C, "°C");
            });
        }
        if (isotherms != null) {
            isotherms = List.copyOf(isotherms);
            Fields.require(
                    isotherms.stream()
                                    .map(isotherm -> isotherm.areaM2() == null)
                                    .distinct()
                                    .count()
                            == 1,
                    "isotherms",
                    "Give every isotherm an area, or every one its pixels.");
        }
    }
}

package org.hydroeta.engine.surface;

import java.util.Objects;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A part of the machine's outside, with its temperature or a thermogram; or just its heat, if that is known. */
public record Surface(
        @Field(label = "Name", max = 100) @Nullable String name,
        @Field(label = "Coefficient from") @Nullable SurfaceModel model,

        @Field(label = "Area", unit = "m²", above = 0, max = 10_000) @Nullable
        Double areaM2,

        @Field(label = "Temperature", unit = "°C", min = COLDEST_C, max = HOTTEST_C) @Nullable
        Double temperatureC,

        @Field(label = "Or, known heat", unit = "kW", min = -10_000, max = 10_000) @Nullable
        Double lossKw,

        @Field(
                label = "Length",
                unit = "m",
                above = 0,
                max = 100,
                when = SHAPES,
                help = "Area over perimeter for a level surface, height for a wall, diameter for a lying cylinder.")
        @Nullable
        Double lengthM,

        @Field(label = "Emissivity", min = 0, max = 1, when = SHAPES + ",SHAFT") @Nullable
        Double emissivity,

        @Field(label = "Air speed", unit = "m/s", min = 0, max = 100, when = "model=FORCED_EXTERNAL,FORCED_INTERNAL")
        @Nullable
        Double airSpeedMs,

        @Field(label = "Diameter", unit = "m", above = 0, max = 30, when = "model=SHAFT") @Nullable
        Double diameterM,

        @Field(label = "Speed", unit = "rpm", above = 0, max = 24_000, when = "model=SHAFT") @Nullable
        Double speedRpm,

        @Field(label = "Coefficient", unit = "W/m²K", above = 0, max = 1000, when = "model=STATED") @Nullable
        Double heatTransferWM2K,

        @Field(
                label = "Own ambient",
                unit = "°C",
                min = COLDEST_C,
                max = HOTTEST_C,
                rare = true,
                help = "If the air beside it is not the general ambient.")
        @Nullable
        Double ambientC,

        @Field(
                label = "Thermogram",
                help =
                        "In place of one temperature. Give the camera's distance and field of view, or the surface's area.")
        @Nullable
        Thermogram thermogram) {

    static final double COLDEST_C = -50;

    /** Below any temperature in kelvin, which is thus not taken for one in °C. */
    static final double HOTTEST_C = 200;

    static final String SHAPES = "model=HORIZONTAL_UP,HORIZONTAL_DOWN,HORIZONTAL_CYLINDER,VERTICAL";

    public Surface {
        Fields.check(
                Surface.class,
                name,
                model,
                areaM2,
                temperatureC,
                lossKw,
                lengthM,
                emissivity,
                airSpeedMs,
                diameterM,
                speedRpm,
                heatTransferWM2K,
                ambientC,
                thermogram);
        long ways = Stream.of(temperatureC, lossKw, thermogram)
                .filter(Objects::nonNull)
                .count();
        Fields.require(ways == 1, "temperatureC", "Give one of a temperature, a thermogram, or the known heat.");
        Fields.require(
                heatTransferWM2K == null || model == SurfaceModel.STATED,
                "heatTransferWM2K",
                "This is used only with the model STATED. Choose that, or leave it out.");
    }
}

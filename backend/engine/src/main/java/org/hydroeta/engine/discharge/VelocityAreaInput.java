package org.hydroeta.engine.discharge;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code velocity-area} method. */
public record VelocityAreaInput(
        @Field(group = "Section", label = "Shape", byDefault = "ROUND")
        SectionShape shape,

        @Field(label = "Diameter", unit = "m", above = 0, max = 30, when = "shape=ROUND") @Nullable
        Double diameterM,

        @Field(label = "Width", unit = "m", above = 0, max = 200, when = "shape=RECTANGULAR,OPEN_CHANNEL") @Nullable
        Double widthM,

        @Field(label = "Height or depth", unit = "m", above = 0, max = 100, when = "shape=RECTANGULAR,OPEN_CHANNEL")
        @Nullable
        Double heightM,

        @Field(
                label = "Wall exponent m",
                min = 2,
                max = 20,
                help =
                        "Velocity goes with distance^(1/m) at a wall. If left out it is fitted in a round section, and else 7.")
        @Nullable
        Double wallExponent,

        @Field(
                label = "Taken off for blockage",
                unit = "%",
                min = 0,
                max = 10,
                byDefault = "0",
                help = "By the meters and their frame, as agreed.")
        double blockagePct,

        @Field(label = "Pitot coefficient", min = 0.5, max = 1.2, rare = true) @Nullable
        Double pitotCoefficient,

        @Field(label = "Water temperature", unit = "°C", min = 0, max = 60, rare = true, help = "For Pitot tubes.")
        @Nullable
        Double waterTemperatureC,

        @Field(
                group = "Readings",
                label = "Meters",
                min = 3,
                max = 500,
                help =
                        "In a round section by radius and angle, along arms. Otherwise from the left wall and the floor, along verticals.")
        List<Meter> meters,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public enum SectionShape {
        ROUND,
        RECTANGULAR,
        /** Rectangular, with a free surface. */
        OPEN_CHANNEL
    }

    public record Meter(
            @Field(label = "Radius", unit = "m", min = 0, max = 15) @Nullable
            Double radiusM,

            @Field(label = "Angle", unit = "°", min = -360, max = 360) @Nullable
            Double angleDeg,

            @Field(label = "Velocity", unit = "m/s", above = 0, max = 50) @Nullable
            Double velocityMs,

            @Field(label = "From the left wall", unit = "m", above = 0, max = 200) @Nullable
            Double acrossM,

            @Field(label = "Above the floor", unit = "m", above = 0, max = 100) @Nullable
            Double upM,

            @Field(label = "Or, Pitot pressure", unit = "kPa", above = 0, max = 1000, rare = true) @Nullable
            Double differentialPressureKpa) {

        public Meter {
            Fields.check(Meter.class, radiusM, angleDeg, velocityMs, acrossM, upM, differentialPressureKpa);
            Fields.require(
                    (velocityMs == null) != (differentialPressureKpa == null),
                    "velocityMs",
                    "Give either the velocity or a Pitot tube's pressure.");
        }
    }

    public VelocityAreaInput {
        Fields.check(
                VelocityAreaInput.class,
                shape,
                diameterM,
                widthM,
                heightM,
                wallExponent,
                blockagePct,
                pitotCoefficient,
                waterTemperatureC,
                meters,
                uncertainties);
        meters = List.copyOf(meters);
        Fields.require(
                shape == SectionShape.ROUND
                        ? diameterM != null && widthM == null && heightM == null
                        : diameterM == null && widthM != null && heightM != null,
                "shape",
                "A round section has a diameter, and the others a width and a height. Choose the shape, and give just those.");
    }

    boolean isRound() {
        return shape == SectionShape.ROUND;
    }

    /** Of an arm from the axis, or a vertical from the floor. */
    double lineLengthM() {
        return isRound() ? requireNonNull(diameterM) / 2 : requireNonNull(heightM);
    }
}

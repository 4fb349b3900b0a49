package org.hydroeta.engine.discharge;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code winter-kennedy} method. */
public record WinterKennedyInput(
        @Field(
                group = "Calibration",
                label = "Absolute discharges",
                min = 1,
                max = 200,
                help = "Without them the result is only an index, and efficiency only relative.")
        @Nullable
        List<CalibrationPoint> calibration,

        @Field(
                label = "Fixed exponent",
                min = 0.3,
                max = 0.7,
                help = "Fitted from three or more points if left out, and else 0.5.")
        @Nullable
        Double exponent,

        @Field(label = "Least usual exponent", min = 0.3, max = 0.7, byDefault = "0.48", rare = true)
        double leastExponent,

        @Field(label = "Greatest usual exponent", min = 0.3, max = 0.7, byDefault = "0.52", rare = true)
        double mostExponent,

        @Field(group = "Test points", label = "Differential pressures", unit = "kPa", min = 1, max = 200)
        List<Double> differentialPressuresKpa,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public record CalibrationPoint(
            @Field(label = "Differential pressure", unit = "kPa", above = 0, max = 5000)
            double differentialPressureKpa,

            @Field(label = "Discharge", unit = "m³/s", above = 0, max = 5000)
            double dischargeM3s) {

        public CalibrationPoint {
            Fields.check(CalibrationPoint.class, differentialPressureKpa, dischargeM3s);
        }
    }

    public WinterKennedyInput {
        Fields.check(
                WinterKennedyInput.class,
                calibration,
                exponent,
                leastExponent,
                mostExponent,
                differentialPressuresKpa,
                uncertainties);
        calibration = calibration == null ? null : List.copyOf(calibration);
        differentialPressuresKpa =
                Fields.within(differentialPressuresKpa, "differentialPressuresKpa", 1e-6, 5000, "kPa");
    }
}

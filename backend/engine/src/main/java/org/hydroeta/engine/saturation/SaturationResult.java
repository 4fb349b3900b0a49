package org.hydroeta.engine.saturation;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The open-circuit curve as the model uses it.
 *
 * @param airGapSlopeVPerA on the voltage basis of the readings
 * @param fieldCurrentOffsetA added to each reading, so that the air-gap line passes through zero
 * @param polynomial Bortoni's quartic for field current against voltage, in per unit, from the constant term up
 */
public record SaturationResult(
        @Nullable Double airGapSlopeVPerA,
        @Nullable Double fieldCurrentOffsetA,
        @Nullable Double airGapFieldCurrentA,
        double s10,
        double s12,
        @Nullable List<Double> polynomial,
        List<CurvePoint> readings,
        List<CurvePoint> curve,
        List<String> warnings) {

    public record CurvePoint(double voltagePu, double fieldCurrentPu) {}

    private static final int STEPS = 60;

    public static SaturationResult of(SaturationInput input) {
        SaturationCurve curve = input.saturation().curve(input.ratedVoltageKv());
        MeasuredCurve measured = curve instanceof MeasuredCurve fromPoints ? fromPoints : null;
        double endPu = Math.max(1.2, measured == null ? 0 : measured.endPu());
        return new SaturationResult(
                measured == null ? null : measured.slopeVPerA(),
                measured == null ? null : measured.offsetA(),
                curve.airGapFieldCurrentA(),
                curve.extraPu(1.0),
                curve.extraPu(1.2) / 1.2,
                measured == null ? null : measured.quartic(),
                measured == null ? List.of() : measured.readings(),
                IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(i -> endPu * i / STEPS)
                        .mapToObj(v -> new CurvePoint(v, v + curve.extraPu(v)))
                        .toList(),
                curve.warnings(endPu));
    }
}

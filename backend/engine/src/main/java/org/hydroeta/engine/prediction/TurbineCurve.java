package org.hydroeta.engine.prediction;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.prediction.TurbineCurveInput.FlowPoint;
import org.jspecify.annotations.Nullable;

/**
 * The result of the {@code turbine-curve} method.
 *
 * @param curves of each model that this turbine's data allow, up to rated discharge
 */
public record TurbineCurve(
        PredictionModel model,

        @Field(label = "Predicted peak efficiency", unit = "%")
        double peakEfficiencyPct,

        @Field(label = "Discharge at the peak", unit = "m³/s")
        double peakDischargeM3s,

        @Field(label = "Discharge at no load", unit = "m³/s") @Nullable
        Double noLoadDischargeM3s,

        @Field(label = "Specific speed") @Nullable Double specificSpeed,
        List<PredictedPoint> points,
        List<ModelCurve> curves,
        List<WorkingStep> working,
        List<String> warnings) {

    /** {@code efficiencyPct} is absent where the formula breaks. */
    public record PredictedPoint(
            double dischargeM3s, @Nullable Double efficiencyPct) {}

    /** {@code errorPoints} is the root mean square of its distance from the measured points. */
    public record ModelCurve(
            PredictionModel model,
            double peakEfficiencyPct,
            @Nullable Double errorPoints,
            List<FlowPoint> points) {}

    private static final int STEPS = 100;

    public static TurbineCurve of(TurbineCurveInput turbine) {
        var sheet = new Worksheet();
        sheet.warn("This curve is predicted, not measured. Such models miss a real peak by some points.");
        Shape shape = Shape.of(turbine, turbine.modelInForce(), sheet);
        List<Double> discharges = requireNonNullElse(
                turbine.dischargesM3s(),
                IntStream.rangeClosed(1, 10)
                        .mapToObj(tenths -> turbine.ratedDischargeM3s() * tenths / 10)
                        .toList());
        if (Collections.max(discharges)
                > turbine.ratedDischargeM3s()
                        * (turbine.modelInForce() == PredictionModel.CANMET ? 1 + 1e-12 : 1.1 + 1e-12)) {
            sheet.warn("Some discharges are above the model's range. Where its formula breaks there is no figure.");
        }
        return new TurbineCurve(
                turbine.modelInForce(),
                100 * shape.peak(),
                shape.peakM3s(),
                shape.noLoadM3s(),
                shape.specificSpeed(),
                discharges.stream()
                        .map(q -> new PredictedPoint(q, Double.isNaN(shape.at(q)) ? null : 100 * shape.at(q)))
                        .toList(),
                Stream.of(PredictionModel.values())
                        .flatMap(model -> curve(turbine, model).stream())
                        .toList(),
                sheet.working(),
                sheet.warnings());
    }

    private static Optional<ModelCurve> curve(TurbineCurveInput turbine, PredictionModel model) {
        Shape shape;
        try {
            shape = Shape.of(turbine, model, new Worksheet());
        } catch (InvalidInputException notForThisTurbine) {
            return Optional.empty();
        }
        OptionalDouble squares = Stream.ofNullable(turbine.measured())
                .flatMap(List::stream)
                .mapToDouble(point -> Math.pow(100 * shape.at(point.dischargeM3s()) - point.efficiencyPct(), 2))
                .filter(Double::isFinite)
                .average();
        return Optional.of(new ModelCurve(
                model,
                100 * shape.peak(),
                squares.isPresent() ? Math.sqrt(squares.getAsDouble()) : null,
                IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(i -> (double) i / STEPS * turbine.ratedDischargeM3s())
                        .mapToObj(q -> new FlowPoint(q, 100 * shape.at(q)))
                        .toList()));
    }

    /** That of the chosen model. */
    public List<FlowPoint> own() {
        return curves.stream().filter(curve -> curve.model == model).findFirst().orElseThrow().points;
    }
}

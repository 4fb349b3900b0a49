package org.hydroeta.engine.prediction;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.function.DoubleUnaryOperator;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/**
 * A predicted curve at rated head.
 *
 * @param efficiency from 0 to 1, over discharge; NaN where its formula breaks
 */
record Shape(
        @Nullable Double specificSpeed,
        double peak,
        double peakM3s,
        @Nullable Double noLoadM3s,
        DoubleUnaryOperator efficiency) {

    static Shape of(TurbineCurveInput turbine, PredictionModel model, Worksheet sheet) {
        sheet.section(model.words());
        Shape shape = model == PredictionModel.CANMET
                ? Canmet.of(turbine, sheet)
                : Propeller.of(turbine, model)
                        .shape(
                                turbine.constants() != null && model == turbine.modelInForce()
                                        ? turbine.constants()
                                        : PropellerConstants.of(model),
                                sheet);
        Fields.require(
                shape.peak > 0.3 && shape.peak < 1,
                "ratedHeadM",
                "The model gives a peak of " + plain(100 * shape.peak, 1)
                        + " %, which no such turbine has. Check the type, head, discharge and speed.");
        return shape;
    }

    double at(double dischargeM3s) {
        return Math.max(0, efficiency.applyAsDouble(dischargeM3s));
    }
}

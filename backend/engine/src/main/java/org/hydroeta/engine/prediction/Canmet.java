package org.hydroeta.engine.prediction;

import java.util.function.DoubleUnaryOperator;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;

/** CANMET's formulas, as used in RETScreen. They are made for small hydro, up to the design discharge. */
final class Canmet {
    private static final Clause SOURCE = new Clause("CANMET", "RETScreen");

    private Canmet() {}

    static Shape of(TurbineCurveInput turbine, Worksheet sheet) {
        double design = turbine.ratedDischargeM3s();
        if (0.009 * design * turbine.ratedHeadM() > 50) {
            sheet.warn("CANMET's formulas are made for small hydro, and this turbine has more than 50 MW.");
        }
        if (turbine.year() != null || turbine.constants() != null) {
            sheet.warn("CANMET takes no account of a turbine's age, or of calibrated constants.");
        }
        Shape shape = switch (turbine.type()) {
            case FRANCIS -> francis(turbine, sheet);
            case KAPLAN -> axial(turbine, 0.75 * design, u -> 3.5 * Math.pow(u, 6), sheet);
            case PROPELLER -> axial(turbine, design, u -> 1.25 * Math.pow(u, 1.13), sheet);
            case PELTON -> impulse(turbine, 0, sheet);
            case TURGO -> impulse(turbine, 0.03, sheet);
            case CROSS_FLOW ->
                new Shape(
                        null,
                        0.79,
                        design,
                        null,
                        q -> q > design
                                ? Double.NaN
                                : 0.79 - 0.15 * (1 - q / design) - 1.37 * Math.pow(1 - q / design, 14));
        };
        sheet.step("Peak efficiency", "of this type", 100 * shape.peak(), "%", SOURCE);
        return shape;
    }

    private static double reactionPeak(TurbineCurveInput turbine, double base, double bySpeed, Worksheet sheet) {
        double small = 0.46 * Math.pow(turbine.ratedDischargeM3s(), 0.473);
        double throat = sheet.step(
                "Throat diameter",
                "0.46·Q^0.473; 0.41 from 1.8 m †",
                small < 1.8 ? small : small * 0.41 / 0.46,
                "m",
                SOURCE);
        return base
                - bySpeed
                + (1 - base + bySpeed) * (1 - 0.789 * Math.pow(throat, -0.2))
                + 0.005 * turbine.manufactureCoefficient()
                - 0.0305;
    }

    private static Shape francis(TurbineCurveInput turbine, Worksheet sheet) {
        double speed = sheet.step("Specific speed", "600/√H", 600 / Math.sqrt(turbine.ratedHeadM()), "", SOURCE);
        double exponent = 3.94 - 0.0195 * speed;
        Fields.require(
                exponent > 0,
                "ratedHeadM",
                "Below 8.8 m the formula for a Francis turbine breaks. Choose another type, or check the head.");
        double peak = reactionPeak(turbine, 0.919, Math.pow((speed - 56) / 256, 2), sheet);
        double design = turbine.ratedDischargeM3s();
        double best = 0.65 * design * Math.pow(speed, 0.05);
        return new Shape(
                speed,
                peak,
                best,
                null,
                q -> peak
                        * (1
                                - (q < best
                                        ? 1.25 * Math.pow(1 - q / best, exponent)
                                        : 0.0072 * Math.pow(speed, 0.4) * Math.pow((q - best) / (design - best), 2))));
    }

    private static Shape axial(TurbineCurveInput turbine, double best, DoubleUnaryOperator drop, Worksheet sheet) {
        double speed = sheet.step("Specific speed", "800/√H", 800 / Math.sqrt(turbine.ratedHeadM()), "", SOURCE);
        double peak = reactionPeak(turbine, 0.905, Math.pow((speed - 170) / 700, 2), sheet);
        if (turbine.ratedHeadM() > 80) {
            sheet.warn("Axial turbines are not built for more than about 80 m. Check the type.");
        }
        return new Shape(speed, peak, best, null, q -> peak * (1 - drop.applyAsDouble(1 - q / best)));
    }

    private static Shape impulse(TurbineCurveInput turbine, double less, Worksheet sheet) {
        int jets = Fields.needed(turbine.jets(), "jets", "Give the number of jets.");
        double rpm = sheet.step(
                "Speed",
                "31·√(H·Q/j)",
                31 * Math.sqrt(turbine.ratedHeadM() * turbine.ratedDischargeM3s() / jets),
                "rpm",
                SOURCE);
        double peak = 0.864
                * Math.pow(
                        sheet.step(
                                "Runner diameter",
                                "49.4·√H·j^0.02/n",
                                49.4 * Math.sqrt(turbine.ratedHeadM()) * Math.pow(jets, 0.02) / rpm,
                                "m",
                                SOURCE),
                        0.04);
        if (peak > 0.92) {
            sheet.warn("The formula gives a Pelton peak above 92 %, which real runners of this size do not reach.");
        }
        double best = (0.662 + 0.001 * jets) * turbine.ratedDischargeM3s();
        return new Shape(
                null,
                peak - less,
                best,
                null,
                q -> peak * (1 - (1.31 + 0.025 * jets) * Math.pow(Math.abs(1 - q / best), 5.6 + 0.4 * jets)) - less);
    }
}

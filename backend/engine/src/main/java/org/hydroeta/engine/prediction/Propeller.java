package org.hydroeta.engine.prediction;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.function.Function;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Gordon's model of a propeller turbine, and Brandt and Doering's refinement (their equations 2 to 13). Their turbines
 * have 17.1 to 27.6 m, 90 to 138.5 rpm and 4.9 to 7.9 m, and date from 1926 to 1998.
 */
record Propeller(
        PredictionModel model,
        int year,
        @Nullable Integer rerunneredYear,
        double speedRpm,
        double dischargeM3s,
        double headM,
        double throatM) {

    private static final int LAST_YEAR = 1998;
    private static final double A = 0.904;

    static Propeller of(TurbineCurveInput turbine, PredictionModel model) {
        Fields.require(
                turbine.type() == TurbineCurveInput.TurbineType.PROPELLER,
                "model",
                "This model is for propeller turbines only. Use CANMET.");
        String needed = "This model needs it.";
        return new Propeller(
                model,
                Fields.needed(turbine.year(), "year", needed),
                turbine.rerunneredYear(),
                Fields.needed(turbine.speedRpm(), "speedRpm", needed),
                turbine.ratedDischargeM3s(),
                turbine.ratedHeadM(),
                Fields.needed(turbine.throatDiameterM(), "throatDiameterM", needed));
    }

    /** Years before 1998, of the runner's design. */
    double age() {
        double runner = requireNonNullElse(rerunneredYear, year);
        return Math.max(0, LAST_YEAR - (model == PredictionModel.GORDON ? year + 2 * (runner - year) / 3 : runner));
    }

    double specificSpeed() {
        return speedRpm * Math.sqrt(dischargeM3s) / Math.pow(headM, 0.75);
    }

    private double forOlderUnit() {
        return model == PredictionModel.GORDON
                ? 0
                : Math.pow(
                        (Math.min(LAST_YEAR, requireNonNullElse(rerunneredYear, year)) - Math.min(LAST_YEAR, year))
                                / 900.0,
                        2);
    }

    /** With the constants B, x, C and z. */
    double peak(double[] constants) {
        double losses = Math.pow(age() / constants[0], constants[1])
                + Math.pow(Math.abs(specificSpeed() - constants[2]) / 533, 2 * constants[3]);
        return A - losses + (1 - A + losses) * (1 - 0.798 * Math.pow(throatM, -0.2)) - forOlderUnit();
    }

    static double[] array(PropellerConstants constants) {
        return new double[] {
            constants.ageScale(), constants.ageExponent(), constants.bestSpecificSpeed(), constants.speedExponent()
        };
    }

    Shape shape(PropellerConstants constants, Worksheet sheet) {
        Function<String, Clause> equation = number -> new Clause("Brandt and Doering", "eq. " + number);
        double age = sheet.step("Age of the design", "1998 − y", age(), "years", equation.apply("3"));
        double speed = sheet.step("Specific speed", "n·Q^0.5/H^0.75", specificSpeed(), "", equation.apply("5"));
        double peak = sheet.step(
                        "Peak efficiency",
                        "A − age − specific speed + size − older unit",
                        100 * peak(array(constants)),
                        "%",
                        equation.apply(model == PredictionModel.GORDON ? "2" : "12"))
                / 100;
        double best = sheet.step(
                "Discharge at the peak",
                "Q·((age/325)² + 0.945)",
                dischargeM3s * (Math.pow(age / 325, 2) + 0.945),
                "m³/s",
                equation.apply("7"));
        double noLoad = sheet.step(
                "Discharge at no load",
                "Q·(nq/350)²",
                dischargeM3s * Math.pow(speed / 350, 2),
                "m³/s",
                equation.apply("8"));
        double exponent =
                sheet.step("Exponent k", "1.78 − (age/92)²", 1.78 - Math.pow(age / 92, 2), "", equation.apply("9"));
        Fields.require(
                noLoad < best,
                "speedRpm",
                "At a specific speed of " + plain(speed, 0)
                        + " the model needs more water at no load than at its peak. Check speed, head and discharge.");
        warnOfRange(sheet);
        return new Shape(
                speed,
                peak,
                best,
                noLoad,
                q -> q <= best
                        ? peak * (1 - Math.pow((best - q) / (best - noLoad), exponent))
                        : peak - (Math.pow(age / 100, 2) + 0.4) * Math.pow(q / best - 1, 1.5));
    }

    private void warnOfRange(Worksheet sheet) {
        String outside = Stream.of(
                        headM < 17.1 || headM > 27.6 ? "17.1 to 27.6 m of head" : "",
                        speedRpm < 90 || speedRpm > 138.5 ? "90 to 138.5 rpm" : "",
                        throatM < 4.9 || throatM > 7.9 ? "4.9 to 7.9 m of diameter" : "",
                        year < 1926 ? "years from 1926" : "")
                .filter(range -> !range.isEmpty())
                .collect(joining("; "));
        if (!outside.isEmpty()) {
            sheet.warn("This turbine is outside the range on which the model was tested: " + outside + ".");
        }
        if (requireNonNullElse(rerunneredYear, year) > LAST_YEAR) {
            sheet.warn("The model's years stop at 1998, so it sees no gain from a newer runner.");
        }
    }
}

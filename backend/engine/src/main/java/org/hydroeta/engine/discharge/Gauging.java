package org.hydroeta.engine.discharge;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.numerics.Statistics;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The result of a method that gives one discharge and nothing to plot. */
public record Gauging(
        @Field(label = "Discharge", unit = "m³/s") double dischargeM3s,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    static <I extends Record> Gauging of(
            I input,
            @Nullable List<Uncertainty> uncertainties,
            String section,
            ToDoubleBiFunction<I, Worksheet> discharge) {
        return Propagation.run(input, uncertainties, moved -> {
            var sheet = new Worksheet();
            sheet.section(section);
            double found = discharge.applyAsDouble(moved, sheet);
            return new Gauging(found, sheet.checks(), sheet.working(), List.of(), sheet.warnings());
        });
    }

    /** The mean of repeated readings, with a check that they show one steady state. */
    static double steadyMean(
            String what, List<Double> readings, String unit, double mostSpreadPct, String cure, Worksheet sheet) {
        double mean =
                sheet.step(what, "mean of " + readings.size(), Statistics.mean(readings), unit, Clause.cea("8.2.1.1"));
        Clause source = Clause.PRACTICE;
        if (readings.size() < 2) {
            sheet.notChecked("spread of the readings", source, "Give more than one reading.");
        } else {
            double spread = 100 * Statistics.deviation(Statistics.array(readings)) / Math.abs(mean);
            sheet.check(
                    "spread of the readings",
                    source,
                    spread <= mostSpreadPct,
                    "Their standard deviation is " + plain(spread, 2) + " % of their mean, and " + plain(mostSpreadPct)
                            + " % is allowed.",
                    cure);
        }
        return mean;
    }
}

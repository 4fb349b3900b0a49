package org.hydroeta.engine.turbine;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.history.Energy;
import org.hydroeta.engine.history.Performance;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.turbine.CycleInput.HalfCycle;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;
import org.jspecify.annotations.Nullable;

/** The result of the {@code cycle-efficiency} method (CEA 7.2). */
public record CycleEfficiency(
        @Field(label = "Cycle efficiency", unit = "%") double cycleEfficiencyPct,
        @Field(label = "Generated", unit = "MWh") double generatedMwh,
        @Field(label = "Drawn for pumping", unit = "MWh") double consumedMwh,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    /** Scaling by volume ignores that the head changes with the level, which tells over larger differences. */
    private static final double MOST_VOLUME_DIFFERENCE = 0.05;

    public static CycleEfficiency of(CycleInput input) {
        return Propagation.run(input, input.uncertainties(), moved -> evaluate(moved, new Worksheet()));
    }

    /** Over a period of one unit's history. */
    public static CycleEfficiency of(Performance history, @Nullable Double pumpedM3, @Nullable Double turbinedM3) {
        Energy energy = history.energy();
        Fields.require(
                energy.consumedMwh() > 0 && energy.generatedMwh() > 0,
                "",
                "The unit did not both pump and generate in this period. Choose whole cycles.");
        var sheet = new Worksheet();
        sheet.section("History");
        sheet.check(
                "no missing time",
                Clause.cea("7.2"),
                history.hours().missing() == 0,
                "No sample covers " + plain(history.hours().missing(), 2) + " h of the period.",
                "Energy in that time is missing from one side: choose another period.");
        sheet.warn(
                "Only this unit's energy is counted. If other units or an inflow share its reservoir, give the volumes that it moved.");
        return evaluate(
                new CycleInput(
                        new HalfCycle(0, energy.consumedMwh(), pumpedM3),
                        new HalfCycle(0, energy.generatedMwh(), turbinedM3),
                        null),
                sheet);
    }

    private static CycleEfficiency evaluate(CycleInput input, Worksheet sheet) {
        sheet.section("Cycle");
        Clause source = Clause.cea("7.2");
        double consumed = sheet.step(
                "Drawn for pumping",
                "end − start",
                input.pumping().endMwh() - input.pumping().startMwh(),
                "MWh",
                source);
        double generated = sheet.step(
                "Generated",
                "end − start",
                input.generating().endMwh() - input.generating().startMwh(),
                "MWh",
                source);
        Double pumped = input.pumping().volumeM3();
        double volumes =
                pumped == null ? 1 : pumped / requireNonNull(input.generating().volumeM3());
        if (pumped == null) {
            sheet.notChecked("same volume", source, "Give the volume of each half.");
            sheet.warn(
                    "The same volume is taken to have been pumped and turbined. If the reservoir did not end at its starting level, this figure is wrong.");
        } else {
            sheet.check(
                    "same volume",
                    source,
                    Math.abs(volumes - 1) <= MOST_VOLUME_DIFFERENCE,
                    "The volume pumped is " + plain(100 * volumes, 1)
                            + " % of that turbined, and the energy is scaled to match.",
                    "Beyond 5 % the heads differ too: run between the same two levels.");
        }
        double pct = sheet.step(
                "Cycle efficiency",
                "generated/drawn, for the same volume",
                100 * generated * volumes / consumed,
                "%",
                source);
        Fields.require(
                pct < 100,
                "",
                "The cycle efficiency comes out as " + plain(pct, 1)
                        + " %, above 100 %. More water was turbined than pumped, or the two halves are swapped.");
        if (pct < 60 || pct > 88) {
            sheet.warn("A cycle efficiency of " + plain(pct, 1)
                    + " % is outside the 60 to 88 % of real plants. Check that both halves moved the same water.");
        }
        return new CycleEfficiency(
                pct, generated, consumed, sheet.checks(), sheet.working(), List.of(), sheet.warnings());
    }
}

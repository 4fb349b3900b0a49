package org.hydroeta.engine.calorimetry;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.generator.Losses;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.losstest.ApparentPower;
import org.hydroeta.engine.losstest.Winding;
import org.jspecify.annotations.Nullable;

/**
 * A run on load, with its total loss found in both of the guideline's ways (CEA 8.1.4.2). Both are at the reference
 * temperature.
 *
 * @param totalKw from the run's own heat
 * @param separate the separate losses at this load; absent, as are the two figures after it, without the runs for them
 * @param differenceKw the total from the heat, less the sum of the separate losses
 */
public record LoadTotal(
        String name,
        double activePowerMw,
        @Field(label = "Total from its heat", unit = "kW") double totalKw,

        @Field(label = "Efficiency from its heat", unit = "%")
        double efficiencyPct,

        @Field(label = "Separate losses") @Nullable Losses separate,

        @Field(label = "Efficiency from the separate losses", unit = "%") @Nullable
        Double separateEfficiencyPct,

        @Field(label = "Difference", unit = "kW") @Nullable Double differenceKw) {

    /** Zlatanovici puts the calorimetric method's accuracy at 2.5 to 5 %. */
    private static final double MOST_DIFFERENCE = 0.05;

    static LoadTotal of(
            CalorimetricInput test,
            HeatRun run,
            RunHeat heat,
            @Nullable Separation separation,
            @Nullable Double bearingKw,
            Worksheet sheet) {
        sheet.section(heat.name() + ", total");
        double stator = statorAtReference(test, run, heat, sheet);
        double rotor = rotorAtReference(test, run, heat, sheet);
        double brush = brush(test, run, sheet);
        if (run.excitationKw() == null) {
            sheet.warnHere("No exciter loss is given, so it counts as zero.");
        }
        double exciter = requireNonNullElse(run.excitationKw(), 0.0);
        double bearing = requireNonNullElse(bearingKw, 0.0);
        Fields.require(
                heat.totalKw() > heat.statorCopperKw() + heat.rotorCopperKw(),
                "",
                "This run's heat is less than its copper losses alone. A circuit may be missing, or a flow or resistance misread.");
        double total = sheet.step(
                "Total from the heat",
                "heat + bearings + exciter + brushes + correction of both copper losses",
                heat.totalKw()
                        + requireNonNullElse(heat.bearingKw(), bearing)
                        + exciter
                        + brush
                        + stator
                        - heat.statorCopperKw()
                        + rotor
                        - heat.rotorCopperKw(),
                "kW",
                Clause.cea("8.1.4.2"));
        double mw = requireNonNull(run.activePowerMw());
        Double kv = run.voltageKv() != null ? run.voltageKv() : test.ratedVoltageKv();
        Double amperes = run.amperes();
        if (kv != null && amperes != null) {
            ApparentPower.check(mw, null, kv, amperes, ApparentPower.OFF_RATED_VOLTAGE);
        }
        Fields.require(
                amperes == null
                        || test.ratedStatorCurrentA() == null
                        || amperes <= Separation.HIGHEST_PU * test.ratedStatorCurrentA(),
                "activePowerMw",
                "This load is far above the rated current. Give power in MW, and currents in A.");
        double efficiency = sheet.step(
                "Efficiency from the heat", "output/input", efficiencyPct(mw, total), "%", Clause.cea("8.1.6"));
        ApparentPower.warnIfUnusual(efficiency, sheet);
        if (separation == null) {
            return new LoadTotal(heat.name(), mw, total, efficiency, null, null, null);
        }
        if (run.voltageKv() == null
                || run.amperes() == null
                || separation.core.at() == null
                || separation.stray.at() == null) {
            sheet.warnHere(
                    "A voltage or stator current is not given, here or in the rating, so the core or stray loss is not scaled to this load.");
        }
        Clause source = Clause.cea("8.1.8.6");
        double core =
                sheet.step("Core at this load", "scaled by V²", separation.core.kwAt(run.voltageKv()), "kW", source);
        double stray = sheet.step(
                "Stray load at this load", "scaled by I²", separation.stray.kwAt(run.amperes()), "kW", source);
        double sum = sheet.step(
                "Sum of the separate losses",
                "windage + bearings + core + stray + both copper losses + brushes + exciter",
                separation.windageKw + bearing + core + stator + stray + rotor + brush + exciter,
                "kW",
                source);
        if (Math.abs(total - sum) > MOST_DIFFERENCE * sum) {
            sheet.warnHere("The total from the heat and the sum of the separate losses differ by "
                    + plain(100 * Math.abs(total - sum) / sum, 1)
                    + " %, more than the method's accuracy. Check this run's readings and equilibrium.");
        }
        return new LoadTotal(
                heat.name(),
                mw,
                total,
                efficiency,
                new Losses(separation.windageKw, bearing, core, stator, stray, rotor, brush, exciter, 0, sum),
                efficiencyPct(mw, sum),
                total - sum);
    }

    private static double efficiencyPct(double activePowerMw, double lossKw) {
        double kw = 1000 * Math.abs(activePowerMw);
        return activePowerMw >= 0 ? 100 * kw / (kw + lossKw) : Math.max(0, 100 * (1 - lossKw / kw));
    }

    private static double statorAtReference(CalorimetricInput test, HeatRun run, RunHeat heat, Worksheet sheet) {
        Double amperes = run.amperes();
        Double byResistance = test.stator() == null || amperes == null
                ? null
                : 3 * amperes * amperes * test.stator().ohmAt(test.referenceTemperatureC()) / 1000;
        return atReference(
                "Stator",
                byResistance,
                heat.statorCopperKw(),
                run.statorTemperatureC(),
                test.referenceTemperatureC(),
                sheet);
    }

    private static double rotorAtReference(CalorimetricInput test, HeatRun run, RunHeat heat, Worksheet sheet) {
        Double amperes = run.fieldCurrentA();
        Double byResistance = test.rotor() == null || amperes == null
                ? null
                : amperes * amperes * test.rotor().ohmAt(test.referenceTemperatureC()) / 1000;
        return atReference(
                "Rotor",
                byResistance,
                heat.rotorCopperKw(),
                run.rotorTemperatureC(),
                test.referenceTemperatureC(),
                sheet);
    }

    private static double atReference(
            String winding,
            @Nullable Double byResistance,
            double inRunKw,
            @Nullable Double runC,
            double referenceC,
            Worksheet sheet) {
        String label = winding + " copper at " + plain(referenceC) + " °C";
        Clause source = Clause.cea("8.1.8.3");
        if (byResistance != null) {
            return sheet.step(label, "from the resistance", byResistance, "kW", source);
        }
        if (runC == null) {
            sheet.warnHere(
                    winding
                            + " copper loss is not corrected to the reference temperature. Give the winding's resistance and current, or its temperature.");
            return inRunKw;
        }
        return sheet.step(
                label, "P·(235 + θref)/(235 + θ)", inRunKw * Winding.correction(runC, referenceC), "kW", source);
    }

    private static double brush(CalorimetricInput test, HeatRun run, Worksheet sheet) {
        if (run.brushKw() != null) {
            return run.brushKw();
        }
        if (test.brushes() == null || run.fieldCurrentA() == null) {
            sheet.warnHere(
                    "No brush loss is given, so it counts as zero. Give it, or the brushes' material and the field current.");
            return 0;
        }
        return sheet.step(
                "Brushes",
                "2·Ub·If",
                2 * test.brushes().dropV() * run.fieldCurrentA() / 1000,
                "kW",
                Clause.cea("8.1.8.4.2"));
    }
}

package org.hydroeta.engine.calorimetry;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.calorimetry.CoolingCircuit.Cooled;
import org.hydroeta.engine.calorimetry.HeatRun.RunKind;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.losstest.Winding;
import org.hydroeta.engine.surface.SurfaceLoss;
import org.jspecify.annotations.Nullable;

/**
 * The heat of one run.
 *
 * @param totalKw coolants and surfaces, without the bearings
 * @param bearingKw the generator's share; absent if no circuit cooled a bearing
 * @param statorCopperKw at the run's own temperature, as is the rotor's
 */
public record RunHeat(
        String name,
        RunKind kind,
        @Field(label = "Coolants", unit = "kW") double coolantKw,
        @Field(label = "Surfaces", unit = "kW") double surfaceKw,
        @Field(label = "Heat", unit = "kW") double totalKw,
        @Field(label = "Bearings", unit = "kW") @Nullable Double bearingKw,
        double statorCopperKw,
        double rotorCopperKw,
        List<CircuitHeat> circuits,
        List<SurfaceLoss> surfaces) {

    private static final Clause COPPER = Clause.cea("8.1.8.3");

    static RunHeat of(CalorimetricInput test, HeatRun run, int place, Worksheet sheet) {
        String name = "Run " + (place + 1) + ", "
                + requireNonNullElse(run.name(), run.kind().words());
        sheet.section(name);
        if (run.kind() != RunKind.LOAD
                && Stream.of(run.activePowerMw(), run.excitationKw(), run.brushKw())
                        .anyMatch(reading -> reading != null && reading != 0)) {
            sheet.warnHere(
                    "Active power, exciter loss and brush loss count only in a run on load, and are not used here.");
        }
        Equilibrium.check(requireNonNullElse(run.log(), List.of()), sheet);
        List<CircuitHeat> circuits = Fields.each(
                "circuits",
                run.circuits(),
                (circuit, i) ->
                        CircuitHeat.of(circuit, requireNonNullElse(circuit.name(), "Circuit " + (i + 1)), sheet));
        Fields.require(
                circuits.stream().anyMatch(circuit -> circuit.cools() == Cooled.MACHINE),
                "circuits",
                "Every circuit here cools a bearing. Add those that cool the machine.");
        List<SurfaceLoss> surfaces =
                SurfaceLoss.of(requireNonNullElse(run.surfaces(), List.of()), run.ambientC(), sheet);
        if (surfaces.isEmpty()) {
            sheet.warnHere("No surface is given, so the heat that leaves through the housing is missing.");
        }
        double coolant = circuits.stream()
                .filter(circuit -> circuit.cools() == Cooled.MACHINE)
                .mapToDouble(CircuitHeat::heatKw)
                .sum();
        double surface = surfaces.stream().mapToDouble(SurfaceLoss::lossKw).sum();
        double total =
                sheet.step("Heat of the run", "coolants + surfaces", coolant + surface, "kW", Clause.bortoni("4.3"));
        Fields.require(
                total > 0,
                "surfaces",
                "The surfaces gain more heat than the coolants carry away. Check the ambient temperature.");
        Double bearing = circuits.stream()
                .filter(circuit -> circuit.cools() == Cooled.BEARING)
                .map(CircuitHeat::generatorKw)
                .reduce(Double::sum)
                .orElse(null);
        boolean loaded = run.kind() == RunKind.SHORT_CIRCUIT || run.kind() == RunKind.LOAD;
        return new RunHeat(
                name,
                run.kind(),
                coolant,
                surface,
                total,
                bearing,
                loaded ? statorCopper(test.stator(), run, sheet) : 0,
                run.kind() == RunKind.UNEXCITED ? 0 : rotorCopper(test.rotor(), run, sheet),
                circuits,
                surfaces);
    }

    private static double statorCopper(@Nullable Winding winding, HeatRun run, Worksheet sheet) {
        if (run.statorCopperKw() != null) {
            return sheet.step("Stator copper", "as stated", run.statorCopperKw(), "kW", COPPER);
        }
        String cure =
                "This run's stator copper loss is needed. Give it, or give the stator winding's resistance with this run's stator current and temperature.";
        Winding stator = Fields.needed(winding, "statorCopperKw", cure);
        double amperes = Fields.needed(run.amperes(), "statorCurrentA", cure);
        double temperatureC = Fields.needed(run.statorTemperatureC(), "statorTemperatureC", cure);
        return sheet.step(
                "Stator copper",
                "3·I²·R at " + plain(temperatureC) + " °C",
                3 * amperes * amperes * stator.ohmAt(temperatureC) / 1000,
                "kW",
                COPPER);
    }

    private static double rotorCopper(@Nullable Winding winding, HeatRun run, Worksheet sheet) {
        if (run.rotorCopperKw() != null) {
            return sheet.step("Rotor copper", "as stated", run.rotorCopperKw(), "kW", COPPER);
        }
        String cure =
                "This run's rotor copper loss is needed. Give it; or the field current with the field voltage; or with the rotor's resistance and temperature.";
        double amperes = Fields.needed(run.fieldCurrentA(), "fieldCurrentA", cure);
        if (run.fieldVoltageV() != null) {
            double warm = winding == null || amperes == 0 ? 1 : run.fieldVoltageV() / amperes / winding.ohmAt(75);
            Fields.require(
                    warm > 0.65 && warm < 1.6,
                    "fieldVoltageV",
                    "Field voltage over field current is " + plain(warm, 2)
                            + " times the rotor's resistance at 75 °C, which no temperature explains. Check all three.");
            return sheet.step(
                    "Rotor copper", "Uf·If", amperes * run.fieldVoltageV() / 1000, "kW", Clause.bortoni("4.3.3"));
        }
        Winding rotor = Fields.needed(winding, "fieldVoltageV", cure);
        double temperatureC = Fields.needed(run.rotorTemperatureC(), "rotorTemperatureC", cure);
        return sheet.step(
                "Rotor copper",
                "If²·R at " + plain(temperatureC) + " °C",
                amperes * amperes * rotor.ohmAt(temperatureC) / 1000,
                "kW",
                COPPER);
    }
}

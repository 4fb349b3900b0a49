package org.hydroeta.engine.turbine;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.turbine.ThermoCalorimetricInput.UnitPoint;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * The result of the {@code thermo-calorimetric} method (Muciaccia). It holds if every loss of the generator reaches
 * either the air or the well-mixed water upstream of the low probes.
 *
 * @param curves of the unit's efficiency, over electrical power in MW
 */
public record ThermoCalorimetric(
        @Field(label = "Weighted efficiency, water to wire", unit = "%") @Nullable
        Double weightedEfficiencyPct,

        double gravityMs2,
        @Field(label = "Points") List<WaterToWire> points,
        @Field(label = "Both methods") List<BothMethods> sideBySide,
        List<EfficiencyCurve> curves,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    public record WaterToWire(
            String name,
            double electricalPowerMw,

            @Field(label = "Efficiency, water to wire", unit = "%")
            double unitEfficiencyPct,

            @Field(label = "Discharge", unit = "m³/s") double dischargeM3s,
            @Field(label = "Net head", unit = "m") double netHeadM) {}

    /**
     * One load by both methods.
     *
     * @param thermodynamicPct from water to wire, with the generator's loss as it was given
     * @param generatorEfficiencyPct the unit's efficiency by this method, over the turbine's by the thermodynamic one
     */
    public record BothMethods(
            String name,
            double electricalPowerMw,
            double unitEfficiencyPct,
            double thermodynamicPct,
            @Field(label = "Difference", unit = "points") double differencePoints,
            double turbineEfficiencyPct,

            @Field(label = "Implied generator efficiency", unit = "%")
            double generatorEfficiencyPct) {}

    /** What the paper found between the two methods. */
    private static final double AGREEMENT_POINTS = 0.4;

    private static final double SAME_POWER = 0.03;

    public static ThermoCalorimetric of(ThermoCalorimetricInput input) {
        // Paired once, so that an error in a power cannot change the pairs.
        List<Integer> partners =
                Fields.each("thermodynamic", requireNonNullElse(input.thermodynamic(), List.of()), (other, i) -> {
                    Fields.require(
                            (other.generatorLossKw() == null) != (other.generatorLossFrom() == null),
                            "generatorLossKw",
                            "Give the generator's loss, once.");
                    ToDoubleFunction<Integer> gap =
                            j -> Math.abs(input.points().get(j).electricalPowerMw() / other.electricalPowerMw() - 1);
                    return Fields.needed(
                            IntStream.range(0, input.points().size())
                                    .boxed()
                                    .filter(j -> gap.applyAsDouble(j) <= SAME_POWER
                                            && Objects.equals(
                                                    input.points().get(j).jets(), other.jets()))
                                    .min(Comparator.comparingDouble(gap))
                                    .orElse(null),
                            "electricalPowerMw",
                            "No thermo-calorimetric point is within 3 % of this power, with the same jets. Leave this one out.");
                });
        return Propagation.run(input, input.uncertainties(), moved -> evaluate(moved, partners));
    }

    private static ThermoCalorimetric evaluate(ThermoCalorimetricInput input, List<Integer> partners) {
        var sheet = new Worksheet();
        double gravity = input.showGravity(sheet);
        List<WaterToWire> points = Fields.each(
                "points", input.points(), (point, i) -> waterToWire(input, point, "Point " + (i + 1), sheet));
        List<BothMethods> both = Fields.each(
                "thermodynamic",
                requireNonNullElse(input.thermodynamic(), List.of()),
                (other, i) -> beside(input, points.get(partners.get(i)), other, sheet));
        List<FittedCurve.Measured> onCurve = IntStream.range(0, points.size())
                .mapToObj(i -> new FittedCurve.Measured(
                        input.points().get(i).jets(), points.get(i).electricalPowerMw, points.get(i).unitEfficiencyPct))
                .toList();
        Double weighted = Specified.weighted(
                input.points(), onCurve.stream().map(Optional::of).toList(), sheet);
        return new ThermoCalorimetric(
                weighted,
                gravity,
                points,
                both,
                EfficiencyCurve.through(onCurve, sheet),
                sheet.checks(),
                sheet.working(),
                List.of(),
                sheet.warnings());
    }

    private static WaterToWire waterToWire(
            ThermoCalorimetricInput input, UnitPoint point, String name, Worksheet sheet) {
        sheet.section(name);
        Clause source = Clause.muciaccia("2");
        double electricalKw = 1000 * point.electricalPowerMw();
        double powerKw = sheet.step(
                "Power that leaves the water for good",
                "P − pipes' gain + surfaces − fed separately",
                electricalKw - point.pipeHeatGainKw() + point.surfaceLossKw() - point.separatelyFedKw(),
                "kW",
                source);
        Fields.require(
                powerKw > 0,
                "electricalPowerMw",
                "The corrections exceed the power. Give power in MW, and heat in kW.");
        HeatBalance heat = HeatBalance.of(input, HydraulicMode.TURBINE, point, powerKw, sheet);
        double pct = sheet.step(
                "Efficiency, water to wire",
                "P/(mass flow·Eh)",
                1e5 * electricalKw / (heat.massFlowKgS() * heat.hydraulicJKg()),
                "%",
                source);
        RunnerBalance.requireBelowHundred(pct);
        Efficiencies.warnIfUnusual(pct, sheet);
        return new WaterToWire(
                name, point.electricalPowerMw(), pct, heat.dischargeM3s(), heat.hydraulicJKg() / input.gravity());
    }

    private static BothMethods beside(
            ThermoCalorimetricInput input, WaterToWire own, ThermodynamicPoint other, Worksheet sheet) {
        sheet.section(own.name + ", thermodynamic");
        RunnerBalance runner = RunnerBalance.of(input, HydraulicMode.TURBINE, other, sheet);
        double difference = own.unitEfficiencyPct - runner.unitEfficiencyPct(other);
        sheet.check(
                "agreement of the two methods",
                Clause.muciaccia("3"),
                Math.abs(difference) <= AGREEMENT_POINTS,
                "They differ by " + plain(difference, 2) + " points, where the paper found ±0.4.",
                "The generator's losses may not be as given, or the coolers' heat not well mixed.");
        double generator = sheet.step(
                "Implied generator efficiency",
                "unit's/turbine's",
                100 * own.unitEfficiencyPct / runner.efficiencyPct(),
                "%",
                Clause.muciaccia("2"));
        Fields.require(
                generator < 100,
                "",
                "The unit comes out more efficient than its turbine, so the generator would be above 100 %. Are the two tests' low temperatures swapped?");
        return new BothMethods(
                own.name + ", both methods",
                own.electricalPowerMw,
                own.unitEfficiencyPct,
                runner.unitEfficiencyPct(other),
                difference,
                runner.efficiencyPct(),
                generator);
    }
}

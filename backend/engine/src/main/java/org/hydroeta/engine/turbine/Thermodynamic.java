package org.hydroeta.engine.turbine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * The result of the {@code thermodynamic} method.
 *
 * @param curves as for {@link TurbineEfficiency}
 */
public record Thermodynamic(
        @Field(label = "Weighted efficiency", unit = "%") @Nullable
        Double weightedEfficiencyPct,

        @Field(label = "Peak efficiency", unit = "%") @Nullable
        Double peakEfficiencyPct,

        double gravityMs2,
        @Field(label = "Points") List<RunnerPoint> points,
        List<EfficiencyCurve> curves,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    public record RunnerPoint(
            String name,
            @Field(label = "Efficiency", unit = "%") double efficiencyPct,

            @Field(label = "Hydraulic efficiency", unit = "%")
            double hydraulicEfficiencyPct,

            @Field(label = "Discharge", unit = "m³/s") double dischargeM3s,
            @Field(label = "Net head", unit = "m") double netHeadM,
            double specificEnergyJKg,
            double mechanicalEnergyJKg,
            double shaftPowerMw,
            @Nullable Duty atSpecifiedHead,
            @Nullable Duty atSpecifiedSpeed,
            @Nullable Double curveAt) {}

    public static Thermodynamic of(ThermodynamicInput given) {
        return through(given, (input, result) -> result);
    }

    /** Takes the result further, to one whose {@code budgets} then hold the effect of all the test's uncertainties. */
    public static <R extends Record> R through(
            ThermodynamicInput given, BiFunction<ThermodynamicInput, Thermodynamic, R> then) {
        List<ThermodynamicPoint> points = Metered.withLosses(given.points(), given.generator(), given.mode());
        List<Uncertainty> all = Stream.concat(
                        Stream.ofNullable(given.uncertainties()).flatMap(List::stream), Metered.uncertaintiesOf(points))
                .toList();
        return Propagation.run(
                Records.with(Records.with(given, "points", points), "generator", null),
                all,
                moved -> then.apply(moved, evaluate(moved)));
    }

    private static Thermodynamic evaluate(ThermodynamicInput input) {
        var sheet = new Worksheet();
        double gravity = input.showGravity(sheet);
        boolean turbine = input.mode() == HydraulicMode.TURBINE;
        var onCurve = new ArrayList<Optional<FittedCurve.Measured>>();
        List<RunnerPoint> points = Fields.each("points", input.points(), (point, i) -> {
            sheet.section("Point " + (i + 1));
            RunnerBalance runner = RunnerBalance.of(input, input.mode(), point, sheet);
            HeatBalance heat = runner.heat();
            var duty = new Duty(heat.dischargeM3s(), heat.hydraulicJKg() / gravity, runner.shaftKw() / 1000);
            Duty converted = input.convert(duty, point.speedRpm(), sheet);
            onCurve.add(input.onCurve(point.jets(), duty, converted, runner.efficiencyPct()));
            return new RunnerPoint(
                    "Point " + (i + 1),
                    runner.efficiencyPct(),
                    runner.hydraulicEfficiencyPct(),
                    duty.dischargeM3s(),
                    duty.netHeadM(),
                    heat.hydraulicJKg(),
                    heat.mechanicalJKg(),
                    duty.shaftPowerMw(),
                    turbine ? converted : null,
                    turbine ? null : converted,
                    onCurve.get(i).map(FittedCurve.Measured::at).orElse(null));
        });
        Double weighted = Specified.weighted(input.points(), onCurve, sheet);
        List<EfficiencyCurve> curves = EfficiencyCurve.through(
                onCurve.stream().flatMap(Optional::stream).toList(), sheet);
        return new Thermodynamic(
                weighted,
                curves.stream()
                        .map(EfficiencyCurve::peakPct)
                        .max(Double::compare)
                        .orElse(null),
                gravity,
                points,
                curves,
                sheet.checks(),
                sheet.working(),
                List.of(),
                sheet.warnings());
    }
}

package org.hydroeta.engine.turbine;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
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
 * The result of the {@code turbine-efficiency} method.
 *
 * @param relative the discharges are an uncalibrated index. There is then no efficiency or discharge anywhere, only
 *     {@code relativeEfficiencyPct} and {@code relativeCurves}, with the best point as 100.
 * @param curves over shaft power in MW for a turbine and over head in m for a pump, at the specified conditions if given
 */
public record TurbineEfficiency(
        boolean relative,

        @Field(label = "Weighted efficiency", unit = "%") @Nullable
        Double weightedEfficiencyPct,

        @Field(label = "Peak efficiency", unit = "%") @Nullable
        Double peakEfficiencyPct,

        double gravityMs2,
        @Field(label = "Points") List<TestedPoint> points,
        List<EfficiencyCurve> curves,
        List<EfficiencyCurve> relativeCurves,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    /**
     * One point of the test.
     *
     * @param curveAt its place on the curve's axis; absent if it could not be converted
     */
    public record TestedPoint(
            String name,

            @Field(label = "Efficiency", unit = "%") @Nullable
            Double efficiencyPct,

            @Field(label = "Relative efficiency", unit = "%") @Nullable
            Double relativeEfficiencyPct,

            double specificEnergyJKg,
            @Field(label = "Net head", unit = "m") double netHeadM,
            @Nullable Double dischargeM3s,
            @Nullable Double hydraulicPowerMw,
            @Field(label = "Shaft power", unit = "MW") double shaftPowerMw,
            @Nullable Duty atSpecifiedHead,
            @Nullable Duty atSpecifiedSpeed,
            @Nullable Double curveAt) {}

    public static TurbineEfficiency of(EfficiencyInput given) {
        return through(given, (input, result) -> result);
    }

    /** Takes the result further, to one whose {@code budgets} then hold the effect of all the test's uncertainties. */
    public static <R extends Record> R through(
            EfficiencyInput given, BiFunction<EfficiencyInput, TurbineEfficiency, R> then) {
        List<EfficiencyPoint> points = Metered.withLosses(given.points(), given.generator(), given.mode());
        Stream<Uncertainty> ofDischarges = IntStream.range(0, points.size())
                .boxed()
                .flatMap(i -> Stream.ofNullable(points.get(i).dischargeFrom())
                        .flatMap(from -> Metered.carried(
                                "points[" + i + "].dischargeFrom.dischargeM3s",
                                from.uncertaintyPct(),
                                "Discharge from " + from.method())));
        List<Uncertainty> all = Stream.of(
                        Stream.ofNullable(given.uncertainties()).flatMap(List::stream),
                        ofDischarges,
                        Metered.uncertaintiesOf(points))
                .flatMap(each -> each)
                .toList();
        return Propagation.run(
                Records.with(Records.with(given, "points", points), "generator", null),
                all,
                moved -> then.apply(moved, evaluate(moved)));
    }

    private static List<PowerBalance> balances(EfficiencyInput input, double scale, Worksheet sheet) {
        return Fields.each("points", input.points(), (point, i) -> PowerBalance.of(input, point, scale, sheet));
    }

    private static double best(List<PowerBalance> balances) {
        return balances.stream().mapToDouble(PowerBalance::efficiencyPct).max().orElseThrow();
    }

    /** The factor on an index that gives the assumed peak. It starts small, where the velocity heads are nothing. */
    private static double scaleOfIndex(EfficiencyInput input) {
        double scale = 1e-6;
        for (int round = 0; round < 30; round++) {
            scale *= Math.pow(
                    best(balances(input, scale, new Worksheet())) / input.assumedPeakPct(),
                    input.mode().lossSign());
        }
        return scale;
    }

    private static TurbineEfficiency evaluate(EfficiencyInput input) {
        var sheet = new Worksheet();
        double gravity = input.showGravity(sheet);
        boolean relative = input.points().get(0).relative();
        double scale = relative ? scaleOfIndex(input) : 1;
        sheet.check(
                "absolute discharge",
                Clause.cea("8.2.1.1"),
                !relative,
                relative
                        ? "The discharges are an uncalibrated index, so every efficiency is relative, with the best point as 100."
                        : "The discharges are absolute.",
                "No guarantee can be judged on it: calibrate the index.");
        var onCurve = new ArrayList<Optional<FittedCurve.Measured>>();
        List<TestedPoint> points = Fields.each("points", input.points(), (point, i) -> {
            sheet.section("Point " + (i + 1));
            PowerBalance balance = PowerBalance.of(input, point, scale, sheet);
            double pct = relative
                    ? sheet.step(
                            "Relative efficiency",
                            "over the best point's",
                            100 * balance.efficiencyPct() / input.assumedPeakPct(),
                            "%",
                            Clause.cea("8.2.1.1"))
                    : efficiency(balance, sheet);
            Duty duty = balance.duty();
            Duty converted = input.convert(duty, point.speedRpm(), sheet);
            onCurve.add(input.onCurve(point.jets(), duty, converted, pct));
            boolean turbine = input.mode() == HydraulicMode.TURBINE;
            return new TestedPoint(
                    "Point " + (i + 1),
                    relative ? null : pct,
                    relative ? pct : null,
                    balance.specificEnergyJKg(),
                    duty.netHeadM(),
                    relative ? null : duty.dischargeM3s(),
                    relative ? null : balance.hydraulicPowerMw(),
                    duty.shaftPowerMw(),
                    turbine && !relative ? converted : null,
                    !turbine && !relative ? converted : null,
                    onCurve.get(i).map(FittedCurve.Measured::at).orElse(null));
        });
        Double weighted = relative ? null : Specified.weighted(input.points(), onCurve, sheet);
        List<EfficiencyCurve> curves = EfficiencyCurve.through(
                onCurve.stream().flatMap(Optional::stream).toList(), sheet);
        return new TurbineEfficiency(
                relative,
                weighted,
                relative
                        ? null
                        : curves.stream()
                                .map(EfficiencyCurve::peakPct)
                                .max(Double::compare)
                                .orElse(null),
                gravity,
                points,
                relative ? List.of() : curves,
                relative ? curves : List.of(),
                sheet.checks(),
                sheet.working(),
                List.of(),
                sheet.warnings());
    }

    private static double efficiency(PowerBalance balance, Worksheet sheet) {
        double pct = balance.efficiencyPct();
        Fields.require(
                pct < 100,
                "",
                "The efficiency comes out as " + plain(pct, 1)
                        + " %, above 100 %. Likely causes: the discharge or the power in another unit, a gauge pressure given as absolute, swapped sections, or the wrong mode.");
        Efficiencies.warnIfUnusual(pct, sheet);
        return sheet.step("Efficiency", "output/input", pct, "%", Clause.cea("8.2.1"));
    }
}

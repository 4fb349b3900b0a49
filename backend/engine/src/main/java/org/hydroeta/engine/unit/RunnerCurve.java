package org.hydroeta.engine.unit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Figures;
import org.hydroeta.engine.numerics.MonotoneCubic;
import org.hydroeta.engine.prediction.TurbineCurveInput;
import org.hydroeta.engine.turbine.EfficiencyCurve;
import org.jspecify.annotations.Nullable;

/** A turbine's efficiency, and where that comes from. */
public record RunnerCurve(
        @Field(label = "Origin") CurveOrigin origin,

        @Field(label = "Note", max = 500, help = "The report or data sheet.") @Nullable
        String note,

        @Field(
                label = "Table",
                min = 3,
                max = 1000,
                when = "origin=FIELD_TEST,MAKER,ASSUMED",
                help = "At least three powers for each head.")
        @Nullable
        List<HillPoint> table,

        @Field(label = "Prediction", when = "origin=PREDICTION") @Nullable
        TurbineCurveInput prediction) {

    public enum CurveOrigin {
        FIELD_TEST,
        MAKER,
        PREDICTION,
        ASSUMED
    }

    public record HillPoint(
            @Field(label = "Net head", unit = "m", above = 0, max = 2500)
            double netHeadM,

            @Field(label = "Shaft power", unit = "MW", above = 0, max = 5000)
            double shaftPowerMw,

            @Field(label = "Efficiency", unit = "%", min = 5, max = 98)
            double efficiencyPct) {
        public HillPoint {
            Fields.check(HillPoint.class, netHeadM, shaftPowerMw, efficiencyPct);
        }
    }

    public RunnerCurve {
        Fields.check(RunnerCurve.class, origin, note, table, prediction);
        table = table == null ? null : List.copyOf(table);

        boolean predicted = origin == CurveOrigin.PREDICTION;
        Fields.require(
                predicted == (prediction != null) && predicted == (table == null),
                predicted ? "prediction" : "table",
                "A predicted curve has a prediction, and any other a table. Give just that one.");
    }

    /** A table from a campaign's curves, at their specified head. Of several numbers of jets, the best counts. */
    public static List<HillPoint> tableOf(List<EfficiencyCurve> curves, double headM) {
        var table = new TreeMap<Double, HillPoint>();
        for (EfficiencyCurve curve : curves) {
            IntStream.range(0, curve.values().size())
                    .filter(i -> i % 4 == 0)
                    .mapToObj(curve.values()::get)
                    .filter(value -> curves.stream().noneMatch(other -> !other.equals(curve) && isAbove(other, value)))
                    .map(value -> new HillPoint(
                            headM, Figures.rounded(value.at(), 5), Figures.rounded(value.efficiencyPct(), 5)))
                    .forEach(point -> table.put(point.shaftPowerMw, point));
        }
        return List.copyOf(table.values());
    }

    private static boolean isAbove(EfficiencyCurve curve, EfficiencyCurve.CurveValue value) {
        double[] places = curve.values().stream()
                .mapToDouble(EfficiencyCurve.CurveValue::at)
                .toArray();
        return value.at() >= places[0]
                && value.at() <= places[places.length - 1]
                && new MonotoneCubic(
                                        places,
                                        curve.values().stream()
                                                .mapToDouble(EfficiencyCurve.CurveValue::efficiencyPct)
                                                .toArray())
                                .at(value.at())
                        > value.efficiencyPct();
    }

    /** What every figure that rests on it must say. */
    public String words() {
        return switch (origin) {
            case FIELD_TEST -> "turbine from a field test";
            case MAKER -> "turbine from the maker's table";
            case ASSUMED -> "turbine assumed, not measured";
            case PREDICTION ->
                "turbine predicted by "
                        + requireNonNull(prediction).modelInForce().words() + ", not measured";
        };
    }
}

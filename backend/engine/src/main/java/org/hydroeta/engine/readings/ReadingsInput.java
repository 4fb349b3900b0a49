package org.hydroeta.engine.readings;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The input of the {@code readings} method. */
public record ReadingsInput(
        @Field(group = "Readings", label = "Value", min = 3, max = 1000)
        List<Double> values,

        @Field(
                label = "Load",
                min = 3,
                max = 1000,
                beside = true,
                help = "Only for readings over a range of loads, which are then held against a curve.")
        @Nullable
        List<Double> loads,

        @Field(
                group = "Evaluation",
                label = "Significance",
                unit = "%",
                min = 0,
                max = 20,
                byDefault = "5",
                help = "Of Grubbs's test. 0 keeps every reading.")
        double significancePct,

        @Field(label = "Degree of the curve", min = 1, max = 4, byDefault = "3", help = "With loads.")
        int degree,

        @Field(
                label = "Systematic uncertainties",
                unit = "%",
                max = 50,
                help = "Of the value, at 95 %. One for each independent cause.")
        @Nullable
        List<Double> systematicUncertaintiesPct) {

    public ReadingsInput {
        Fields.check(ReadingsInput.class, values, loads, significancePct, degree, systematicUncertaintiesPct);
        values = Fields.within(values, "values", -1e15, 1e15, "");
        loads = loads == null ? null : Fields.within(loads, "loads", -1e15, 1e15, "");
        systematicUncertaintiesPct = systematicUncertaintiesPct == null
                ? null
                : Fields.within(systematicUncertaintiesPct, "systematicUncertaintiesPct", 0, 100, "%");
        if (loads != null) {
            Fields.require(loads.size() == values.size(), "loads", "Give every value a load, or none.");
            Fields.require(
                    loads.stream().distinct().count() >= degree + 2,
                    "loads",
                    "A curve of degree " + degree + " needs " + (degree + 2)
                            + " different loads to show a scatter. Add some, or lower the degree.");
        }
    }
}

package org.hydroeta.engine.readings;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.PolynomialFit;
import org.hydroeta.engine.numerics.Statistics;
import org.hydroeta.engine.uncertainty.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The result of the {@code readings} method (CEA 11 a to d). Uncertainties are relative, at 95 %.
 *
 * @param mean of the readings that are kept
 * @param deviation about the mean, or about the curve
 * @param outlierIndexes from 0, in the order of the input
 * @param readings all of them, the rejected ones too
 */
public record Readings(
        @Field(label = "Mean") double mean,
        @Field(label = "Standard deviation") double deviation,
        @Field(label = "Random uncertainty", unit = "%") double randomUncertaintyPct,
        @Field(label = "Total uncertainty", unit = "%") double totalUncertaintyPct,
        List<Integer> outlierIndexes,
        List<JudgedReading> readings,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    /**
     * A reading beside the mean, or the curve at its load.
     *
     * @param plusMinus the random uncertainty of that mean or curve
     */
    public record JudgedReading(
            @Nullable Double load, double value, double fitted, double plusMinus, boolean rejected) {}

    public static Readings of(ReadingsInput input) {
        var sheet = new Worksheet();
        sheet.section("Readings");
        int degree = input.loads() == null ? 0 : input.degree();
        double[] values = Statistics.array(input.values());
        double[] loads = input.loads() == null ? new double[values.length] : Statistics.array(input.loads());
        var kept = new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
        PolynomialFit fit = rejectOutliers(loads, values, kept, degree, input.significancePct() / 100, sheet);

        int count = kept.size();
        Clause source = Clause.cea(degree == 0 ? "11 c" : "11 d");
        double mean = sheet.step(
                "Mean",
                "of the " + count + " readings kept",
                kept.stream().mapToDouble(i -> values[i]).average().orElseThrow(),
                "",
                source);
        Fields.require(
                Math.abs(mean)
                        > 1e-9 * Arrays.stream(values).map(Math::abs).max().orElseThrow(),
                "values",
                "The mean is zero, so no uncertainty can be relative to it. Give the quantity itself, not its deviation.");
        double deviation = sheet.step(
                "Standard deviation s", degree == 0 ? "about the mean" : "about the curve", fit.scatter(), "", source);
        double t = sheet.step(
                "Student's t",
                "at 95 %, for " + (count - degree - 1) + " degrees of freedom",
                Statistics.student(0.05, count - degree - 1),
                "",
                source);
        double random = sheet.step(
                "Random uncertainty", "t·s/√n", 100 * t * deviation / Math.sqrt(count) / Math.abs(mean), "%", source);
        List<Double> systematic = requireNonNullElse(input.systematicUncertaintiesPct(), List.of());
        double total = sheet.step(
                "Total uncertainty",
                "root of the sum of squares",
                Math.sqrt(random * random
                        + systematic.stream().mapToDouble(pct -> pct * pct).sum()),
                "%",
                Clause.cea("11 a"));
        if (systematic.isEmpty()) {
            sheet.warn("No systematic uncertainty is given, so the total is the random part alone.");
        }
        List<Integer> outliers = IntStream.range(0, values.length)
                .filter(i -> !kept.contains(i))
                .boxed()
                .toList();
        sheet.check(
                "outliers",
                Clause.cea("11 b"),
                5 * outliers.size() <= values.length,
                "Rejected: " + outliers.size() + " of " + values.length + ".",
                "More than a fifth are not outliers but an unsteady run: repeat it.");
        List<JudgedReading> judged = IntStream.range(0, values.length)
                .mapToObj(i -> new JudgedReading(
                        degree == 0 ? null : loads[i],
                        values[i],
                        fit.at(loads[i]),
                        t * fit.standardErrorAt(loads[i]),
                        outliers.contains(i)))
                .toList();
        return new Readings(
                mean,
                deviation,
                random,
                total,
                outliers,
                judged,
                sheet.checks(),
                sheet.working(),
                budget(mean, random, systematic, total),
                sheet.warnings());
    }

    /** Grubbs's two-sided test, repeated. Takes the outliers out of {@code kept}, and gives the fit through the rest. */
    private static PolynomialFit rejectOutliers(
            double[] loads, double[] values, List<Integer> kept, int degree, double significance, Worksheet sheet) {
        while (true) {
            var fit = new PolynomialFit(
                    kept.stream().mapToDouble(i -> loads[i]).toArray(),
                    kept.stream().mapToDouble(i -> values[i]).toArray(),
                    degree);
            int freedom = kept.size() - degree - 1;
            double scatter = fit.scatter();
            boolean room =
                    degree == 0 || kept.stream().map(i -> loads[i]).distinct().count() > degree + 2;
            if (significance == 0 || freedom < 2 || !room || scatter <= 1e-12 * Math.abs(fit.at(loads[kept.get(0)]))) {
                return fit;
            }
            // Each residual over its own standard deviation. About a mean, that is Grubbs's G times √(n/(n − 1)).
            double[] standardised = kept.stream()
                    .mapToDouble(i -> Math.abs(values[i] - fit.at(loads[i]))
                            / Math.sqrt(Math.max(
                                    1e-9 * scatter * scatter,
                                    scatter * scatter - Math.pow(fit.standardErrorAt(loads[i]), 2))))
                    .toArray();
            int worst = IntStream.range(0, kept.size())
                    .reduce((a, b) -> standardised[a] >= standardised[b] ? a : b)
                    .orElseThrow();
            double t = Statistics.student(significance / kept.size(), freedom - 1);
            double limit = t * Math.sqrt(freedom / (freedom - 1 + t * t));
            boolean outlier = standardised[worst] > limit;
            sheet.step(
                    "Reading " + (kept.get(worst) + 1) + (outlier ? ", rejected" : ", kept"),
                    "standardised residual, against " + plain(limit, 3),
                    standardised[worst],
                    "",
                    Clause.cea("11 b"));
            if (!outlier) {
                return fit;
            }
            kept.remove(worst);
        }
    }

    private static List<Budget> budget(double mean, double randomPct, List<Double> systematicPct, double totalPct) {
        double size = Math.abs(mean) / 100;
        List<Budget.Contribution> parts = IntStream.rangeClosed(0, systematicPct.size())
                .mapToObj(i -> {
                    double pct = i == 0 ? randomPct : systematicPct.get(i - 1);
                    return new Budget.Contribution(
                            i == 0 ? "Scatter" : "Systematic, no. " + i,
                            size * pct,
                            100 * Math.pow(pct / totalPct, 2),
                            false);
                })
                .sorted(Comparator.comparingDouble(Budget.Contribution::plusMinus)
                        .reversed())
                .toList();
        return totalPct == 0
                ? List.of()
                : List.of(new Budget("mean", "Mean", "", mean, size * totalPct, totalPct, parts));
    }
}

package org.hydroeta.engine.campaign;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Reported;
import org.jspecify.annotations.Nullable;

/** A test's result, in the form that all methods share. */
public record TestEvidence(
        String key,
        String method,
        String title,
        List<TestFigure> figures,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    public record TestFigure(
            String label,
            String unit,
            double value,
            @Nullable Double plusMinus) {}

    /** Runs the test. */
    public static TestEvidence of(FieldTest test) {
        Record result = test.method().run(test.input());
        List<Budget> budgets = Records.list(result, "budgets", Budget.class);
        Map<String, Double> spreads = budgets.stream().collect(Collectors.toMap(Budget::figure, Budget::plusMinus));
        return new TestEvidence(
                test.key(),
                test.method().name(),
                test.method().title(),
                Reported.in(result).entrySet().stream()
                        .map(figure -> new TestFigure(
                                figure.getValue().label(),
                                figure.getValue().unit(),
                                figure.getValue().value(),
                                spreads.get(figure.getKey())))
                        .toList(),
                Records.list(result, "checks", Check.class),
                Records.list(result, "working", WorkingStep.class),
                budgets,
                Records.list(result, "warnings", String.class));
    }

    public List<Check> failed() {
        return checks.stream()
                .filter(check -> check.outcome() == Check.CheckOutcome.FAILED)
                .toList();
    }

    /** Those that are not a failed check's. */
    public List<String> otherWarnings() {
        return warnings.stream()
                .filter(warning -> failed().stream().noneMatch(check -> warning.contains(check.finding())))
                .toList();
    }

    Stream<Finding> findings() {
        String test = "Test \"" + key + "\"";
        long unchecked = checks.stream()
                .filter(check -> check.outcome() == Check.CheckOutcome.NOT_CHECKED)
                .count();
        return Stream.of(
                        failed().stream()
                                .map(check -> Finding.departure(
                                        check.source().equals("CEA") ? check.clause() : "4.10",
                                        check.subject() + ". " + check.finding(),
                                        "Repeat that part, or agree to accept it.")),
                        otherWarnings().stream().map(warning -> Finding.note("4.10", warning, "Examine it together.")),
                        unchecked == 0
                                ? Stream.<Finding>empty()
                                : Stream.of(Finding.missing(
                                        "4.10",
                                        "Validity checks that lack their readings: " + unchecked + ".",
                                        "Its table of checks names them.")))
                .flatMap(some -> some)
                .map(finding -> finding.about(test));
    }
}

package org.hydroeta.engine.compliance;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.compliance.Judged.JudgedEfficiency;
import org.hydroeta.engine.compliance.Judged.JudgedOutput;
import org.hydroeta.engine.compliance.Judged.JudgedPowerFactor;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The result of the {@code compliance} method, and a campaign's judgement.
 *
 * @param penalty of the guarantees that have a verdict; absent if none has, or a shortfall has no rate
 * @param combinedPct the turbine's weighted efficiency times the generator's (CEA 7.1 c)
 * @param otherReadings where another reading of CEA 10.3 would change a verdict
 */
public record Compliance(
        Verdict verdict,
        @Nullable BigDecimal penalty,
        @Nullable String currency,
        @Nullable Double combinedPct,
        List<JudgedEfficiency> guarantees,
        @Nullable JudgedOutput output,
        @Nullable JudgedEfficiency cycle,
        @Nullable JudgedPowerFactor powerFactor,
        List<String> otherReadings,
        List<WorkingStep> working,
        List<String> warnings) {

    public static Compliance of(ComplianceInput input) {
        Compliance result = of(input, Set.of());
        Fields.require(!result.all().isEmpty(), "guarantees", "Give at least one guarantee.");
        return result;
    }

    /** {@code inconclusive} names, as {@code guarantees[0]} or {@code output}, those that were tested but gave no figure. */
    public static Compliance of(ComplianceInput input, Set<String> inconclusive) {
        var sheet = new Worksheet();
        var judge = new Judge(input, sheet);
        Function<String, Verdict> unmeasured =
                path -> inconclusive.contains(path) ? Verdict.INCONCLUSIVE : Verdict.NOT_TESTED;
        List<MeasuredGuarantee> given = requireNonNullElse(input.guarantees(), List.of());
        List<String> names = names(given);
        List<JudgedEfficiency> guarantees = Fields.each(
                "guarantees",
                given,
                (guarantee, i) -> judge.efficiency(guarantee, names.get(i), unmeasured.apply("guarantees[" + i + "]")));
        JudgedOutput output = ifGiven("output", input.output(), each -> judge.output(each, unmeasured.apply("output")));
        JudgedEfficiency cycle = ifGiven("cycle", input.cycle(), each -> judge.cycle(each, unmeasured.apply("cycle")));
        JudgedPowerFactor factor = ifGiven("powerFactor", input.powerFactor(), judge::powerFactor);
        List<Judged> all = all(guarantees, output, cycle, factor);
        BigDecimal total = Total.of(all, input, sheet);
        if (total != null && all.stream().anyMatch(each -> each.penalty() == null)) {
            sheet.warn("Some guarantees have no verdict, and the amount leaves them out.");
        }
        if (all.stream().anyMatch(each -> each.verdict().failed())) {
            sheet.warn(
                    "The supplier may rectify a shortfall and test again, before a penalty or rejection applies (CEA 10.1).");
        }
        Double turbine = weighted(given, guarantees, Subject.TURBINE);
        Double generator = weighted(given, guarantees, Subject.GENERATOR);
        return new Compliance(
                all.stream().map(Judged::verdict).max(Comparator.naturalOrder()).orElse(Verdict.NOT_TESTED),
                total,
                input.currency(),
                turbine == null || generator == null ? null : turbine * generator / 100,
                guarantees,
                output,
                cycle,
                factor,
                List.copyOf(judge.otherReadings),
                sheet.working(),
                sheet.warnings());
    }

    /** Two of one kind, such as for two heads, are numbered. */
    public static List<String> names(List<MeasuredGuarantee> guarantees) {
        List<String> plain = guarantees.stream().map(MeasuredGuarantee::name).toList();
        return IntStream.range(0, plain.size())
                .mapToObj(i ->
                        plain.get(i) + (Collections.frequency(plain, plain.get(i)) > 1 ? " (no. " + (i + 1) + ")" : ""))
                .toList();
    }

    private static <G, J> @Nullable J ifGiven(String field, @Nullable G guarantee, Function<G, J> judge) {
        return guarantee == null ? null : InvalidInputException.under(field, () -> judge.apply(guarantee));
    }

    private static @Nullable Double weighted(
            List<MeasuredGuarantee> given, List<JudgedEfficiency> guarantees, Subject subject) {
        List<JudgedEfficiency> own = IntStream.range(0, given.size())
                .filter(i -> given.get(i).ofUnit() == null)
                .mapToObj(guarantees::get)
                .filter(each -> each.subject() == subject && !each.peak())
                .toList();
        return own.size() == 1 ? own.get(0).measuredPct() : null;
    }

    private static List<Judged> all(List<JudgedEfficiency> guarantees, @Nullable Judged... others) {
        return Stream.concat(guarantees.stream(), Arrays.stream(others).filter(Objects::nonNull))
                .toList();
    }

    /** Every guarantee, of whatever kind. */
    public List<Judged> all() {
        return all(guarantees, output, cycle, powerFactor);
    }
}

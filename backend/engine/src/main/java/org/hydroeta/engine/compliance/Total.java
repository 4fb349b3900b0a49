package org.hydroeta.engine.compliance;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.compliance.Judged.JudgedEfficiency;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.jspecify.annotations.Nullable;

/** Adds a contract's amounts. Nothing earns credit (CEA 10.4). */
final class Total {
    private final List<JudgedEfficiency> efficiencies;
    private final boolean greater;
    private boolean overlapping;

    private Total(List<JudgedEfficiency> efficiencies, Terms terms) {
        this.efficiencies = efficiencies;
        greater = terms.overlap() == Terms.Overlap.TAKE_THE_GREATER;
    }

    /** Absent if no guarantee has an amount, or a shortfall has no rate. */
    static @Nullable BigDecimal of(List<Judged> all, ComplianceInput contract, Worksheet sheet) {
        if (all.stream().allMatch(each -> each.penalty() == null)
                || all.stream().anyMatch(each -> each.verdict().failed() && each.penalty() == null)) {
            return null;
        }
        Terms terms = contract.termsInForce();
        var total = new Total(
                all.stream()
                        .filter(JudgedEfficiency.class::isInstance)
                        .map(JudgedEfficiency.class::cast)
                        .toList(),
                terms);
        BigDecimal generating =
                total.either(total.of(Subject.UNIT), total.of(Subject.TURBINE).add(total.of(Subject.GENERATOR)));
        BigDecimal amount = total.either(
                        total.of(null), generating.add(total.of(Subject.PUMP)).add(total.of(Subject.MOTOR)))
                .add(sum(all.stream().filter(each -> !(each instanceof JudgedEfficiency))));
        if (total.overlapping) {
            sheet.warn("Guarantees with amounts overlap: one loss shows in more than one. "
                    + (total.greater ? "The greater amount is taken." : "The amounts are added."));
        }
        if (terms.cap() != null && amount.compareTo(Margin.decimal(terms.cap())) > 0) {
            sheet.warn("The amounts come to " + amount.toPlainString() + ", and the cap applies.");
            amount = Margin.decimal(terms.cap());
        }
        sheet.section("All guarantees");
        sheet.step(
                "Amount",
                total.greater ? "sum, with the greater of those that overlap" : "sum",
                amount.doubleValue(),
                requireNonNullElse(contract.currency(), ""),
                Clause.cea("10.2"));
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    private static BigDecimal sum(Stream<? extends Judged> some) {
        return some.flatMap(each -> Stream.ofNullable(each.penalty())).reduce(ZERO, BigDecimal::add);
    }

    private BigDecimal of(@Nullable Subject subject) {
        return either(
                sum(efficiencies.stream().filter(each -> each.subject() == subject && each.peak())),
                sum(efficiencies.stream().filter(each -> each.subject() == subject && !each.peak())));
    }

    private BigDecimal either(BigDecimal one, BigDecimal other) {
        overlapping |= one.signum() > 0 && other.signum() > 0;
        return greater ? one.max(other) : one.add(other);
    }
}

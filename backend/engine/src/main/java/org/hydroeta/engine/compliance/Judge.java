package org.hydroeta.engine.compliance;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.compliance.Margin.decimal;
import static org.hydroeta.engine.compliance.Margin.percentOf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydroeta.engine.compliance.Judged.JudgedEfficiency;
import org.hydroeta.engine.compliance.Judged.JudgedOutput;
import org.hydroeta.engine.compliance.Judged.JudgedPowerFactor;
import org.hydroeta.engine.compliance.MeasuredGuarantee.MeasuredPoint;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;
import org.jspecify.annotations.Nullable;

/** Gives each guarantee of a contract its verdict and amount. {@code unmeasured} is the verdict of one that lacks its figure. */
final class Judge {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final Clause WEIGHTING = Clause.cea("7");
    private static final Clause PENALTY = Clause.cea("10.2");
    private static final Clause TOLERANCE = Clause.cea("10.5");

    private final ComplianceInput contract;
    private final Terms terms;
    private final Worksheet sheet;

    /** Where another reading of CEA 10.3 would change a verdict. */
    final List<String> otherReadings = new ArrayList<>();

    Judge(ComplianceInput contract, Worksheet sheet) {
        this.contract = contract;
        this.sheet = sheet;
        terms = contract.termsInForce();
    }

    private BigDecimal step(String label, String formula, BigDecimal value, String unit, Clause source) {
        sheet.step(label, formula, value.doubleValue(), unit, source);
        return value;
    }

    private int units(@Nullable Integer failed) {
        Fields.require(
                failed == null || failed <= contract.identicalUnits(),
                "failedUnits",
                "There are only " + contract.identicalUnits() + " identical units.");
        return requireNonNullElse(failed, contract.identicalUnits());
    }

    private static BigDecimal mean(List<MeasuredPoint> points, Function<MeasuredPoint, BigDecimal> figure) {
        return points.stream()
                .map(point -> figure.apply(point).multiply(decimal(point.weight())))
                .reduce(ZERO, BigDecimal::add)
                .divide(
                        points.stream().map(point -> decimal(point.weight())).reduce(ZERO, BigDecimal::add),
                        MathContext.DECIMAL128);
    }

    JudgedEfficiency efficiency(MeasuredGuarantee guarantee, String name, Verdict unmeasured) {
        sheet.section(name);
        List<MeasuredPoint> points = guarantee.weighted();
        List<MeasuredPoint> shown = requireNonNullElse(guarantee.points(), List.of());
        boolean peak = guarantee.peakPct() != null;
        int units = units(guarantee.failedUnits());
        String how = peak ? "as given" : "Σ w·η / Σ w";
        BigDecimal guaranteed =
                step("Guaranteed", how, mean(points, point -> decimal(point.guaranteedPct())), "%", WEIGHTING);
        warnOfTolerance(guarantee);
        long known =
                points.stream().filter(point -> point.measuredPct() != null).count();
        if (known < points.size()
                || (guarantee.uncertaintyCapPct() != null && guarantee.computedUncertaintyPct() == null)) {
            if (known > 0) {
                sheet.warnHere(
                        known < points.size()
                                ? "A point with a weight has no measured efficiency."
                                : "The tolerance is the computed uncertainty, and there is none.");
            }
            return new JudgedEfficiency(
                    name,
                    guarantee.subject(),
                    peak,
                    known > 0 ? Verdict.INCONCLUSIVE : unmeasured,
                    guaranteed.doubleValue(),
                    null,
                    null,
                    null,
                    null,
                    units,
                    null,
                    shown);
        }
        BigDecimal measured = step(
                "Measured", how, mean(points, point -> decimal(requireNonNull(point.measuredPct()))), "%", WEIGHTING);
        Margin margin = margin(guaranteed, measured, uncertaintyPct(guarantee), guarantee.shareOfLossesPct());
        Verdict verdict = verdict(
                name, margin, requireNonNullElse(guarantee.rejectionLimitPoints(), contract.rejectionLimitPoints()));
        BigDecimal kw = guarantee.penaltyPerKw() == null ? null : excessKw(guarantee, margin);
        return new JudgedEfficiency(
                name,
                guarantee.subject(),
                peak,
                verdict,
                guaranteed.doubleValue(),
                measured.doubleValue(),
                margin.tolerance().doubleValue(),
                margin.shortfall().doubleValue(),
                kw == null ? null : kw.doubleValue(),
                units,
                kw == null
                        ? amount(
                                margin.shortfall().movePointRight(1),
                                "steps of 0.1 point",
                                guarantee.penaltyPerTenthPoint(),
                                units)
                        : amount(kw, "kW", guarantee.penaltyPerKw(), units),
                shown);
    }

    private static @Nullable Double uncertaintyPct(MeasuredGuarantee guarantee) {
        return guarantee.uncertaintyCapPct() == null
                ? guarantee.uncertaintyPct()
                : Double.valueOf(
                        Math.min(guarantee.uncertaintyCapPct(), requireNonNull(guarantee.computedUncertaintyPct())));
    }

    private void warnOfTolerance(MeasuredGuarantee guarantee) {
        boolean uncertainty = guarantee.uncertaintyPct() != null || guarantee.uncertaintyCapPct() != null;
        if (uncertainty == (guarantee.shareOfLossesPct() != null)) {
            sheet.warnHere(
                    uncertainty
                            ? "The tolerance has two terms, an uncertainty and a share of the losses, and they are added. Check that the contract allows both."
                            : "There is no tolerance, so any deficit counts. CEA 10.5 allows one.");
        }
    }

    private Margin margin(
            BigDecimal guaranteed, BigDecimal measured, @Nullable Double uncertaintyPct, @Nullable Double ofLossesPct) {
        String formula = Stream.of(
                        uncertaintyPct == null ? "" : decimal(uncertaintyPct) + " % of the measured",
                        ofLossesPct == null ? "" : decimal(ofLossesPct) + " % of (100 − guaranteed)")
                .filter(term -> !term.isEmpty())
                .reduce((a, b) -> a + " + " + b)
                .orElse("none");
        var margin = new Margin(
                guaranteed,
                guaranteed.subtract(measured),
                step(
                        "Tolerance",
                        formula,
                        percentOf(uncertaintyPct, measured).add(percentOf(ofLossesPct, HUNDRED.subtract(guaranteed))),
                        "points",
                        TOLERANCE));
        step("Shortfall", "guaranteed − measured − tolerance, or none", margin.shortfall(), "points", PENALTY);
        return margin;
    }

    private Verdict verdict(String name, Margin margin, @Nullable Double limit) {
        Verdict verdict = margin.verdict(limit, terms);
        terms.readings().stream()
                .filter(other -> margin.verdict(limit, other) != verdict)
                .collect(Collectors.groupingBy(
                        other -> margin.verdict(limit, other),
                        TreeMap::new,
                        Collectors.mapping(Terms::reading, joining("; or "))))
                .forEach((other, readings) -> otherReadings.add(name + " would be "
                        + (other == Verdict.PENALTY
                                ? "subject to a penalty only"
                                : other.words().toLowerCase(Locale.ROOT))
                        + " if the limit of CEA 10.3 were read " + readings + "."));
        return verdict;
    }

    /** The weighted loss at the measured efficiencies, each raised by the tolerance, less that at the guaranteed ones. */
    private BigDecimal excessKw(MeasuredGuarantee guarantee, Margin margin) {
        BigDecimal excess = mean(
                guarantee.weighted(),
                point -> lossKw(
                                guarantee,
                                point,
                                decimal(requireNonNull(point.measuredPct())).add(margin.tolerance()))
                        .subtract(lossKw(guarantee, point, decimal(point.guaranteedPct()))));
        return step(
                "Excess loss",
                "Σ w·(loss at measured + tolerance − loss at guaranteed) / Σ w",
                margin.shortfall().signum() == 0 ? ZERO : Margin.settled(excess.max(ZERO)),
                "kW",
                PENALTY);
    }

    private static BigDecimal lossKw(MeasuredGuarantee guarantee, MeasuredPoint point, BigDecimal pct) {
        return decimal(requireNonNull(point.powerMw()))
                .movePointRight(3)
                .multiply(HUNDRED.subtract(pct))
                .divide(guarantee.subject() == Subject.GENERATOR ? pct : HUNDRED, MathContext.DECIMAL128);
    }

    private @Nullable BigDecimal amount(BigDecimal steps, String step, @Nullable Double rate, int units) {
        if (steps.signum() == 0) {
            return ZERO.setScale(2);
        }
        if (rate == null) {
            sheet.warnHere("The contract gives no rate for this shortfall, so it has no amount.");
            return null;
        }
        BigDecimal charged =
                terms.partOfStep() == Terms.PartOfStep.WHOLE ? steps.setScale(0, RoundingMode.CEILING) : steps;
        return step(
                "Amount",
                charged.stripTrailingZeros().toPlainString() + " " + step + " × "
                        + decimal(rate).stripTrailingZeros().toPlainString() + " × " + units
                        + (units == 1 ? " unit" : " units"),
                charged.multiply(decimal(rate))
                        .multiply(BigDecimal.valueOf(units))
                        .setScale(2, RoundingMode.HALF_UP),
                requireNonNullElse(contract.currency(), ""),
                PENALTY);
    }

    JudgedEfficiency cycle(CycleGuarantee cycle, Verdict unmeasured) {
        String name = "Cycle efficiency";
        sheet.section(name);
        int units = units(cycle.failedUnits());
        if (cycle.generatedMwh() == null) {
            return new JudgedEfficiency(
                    name,
                    null,
                    false,
                    unmeasured,
                    cycle.guaranteedPct(),
                    null,
                    null,
                    null,
                    null,
                    units,
                    null,
                    List.of());
        }
        BigDecimal measured = step(
                "Measured",
                decimal(cycle.generatedMwh()).toPlainString() + " MWh generated / "
                        + decimal(requireNonNull(cycle.consumedMwh())).toPlainString() + " MWh drawn",
                decimal(cycle.generatedMwh())
                        .multiply(HUNDRED)
                        .divide(decimal(cycle.consumedMwh()), MathContext.DECIMAL128),
                "%",
                Clause.cea("7.2"));
        Margin margin = margin(decimal(cycle.guaranteedPct()), measured, cycle.uncertaintyPct(), null);
        return new JudgedEfficiency(
                name,
                null,
                false,
                verdict(name, margin, cycle.rejectionLimitPoints()),
                cycle.guaranteedPct(),
                measured.doubleValue(),
                margin.tolerance().doubleValue(),
                margin.shortfall().doubleValue(),
                null,
                units,
                amount(margin.shortfall().movePointRight(1), "steps of 0.1 point", cycle.penaltyPerTenthPoint(), units),
                List.of());
    }

    JudgedOutput output(OutputGuarantee output, Verdict unmeasured) {
        String name = output.at() == OutputGuarantee.OutputPlace.TERMINALS
                ? "Output at the terminals"
                : "Output at the shaft";
        sheet.section(name);
        int units = units(output.failedUnits());
        if (output.measuredMw() == null) {
            return new JudgedOutput(name, unmeasured, output.guaranteedMw(), null, null, units, null);
        }
        BigDecimal guaranteed = decimal(output.guaranteedMw());
        var margin = new Margin(guaranteed, guaranteed.subtract(decimal(output.measuredMw())), ZERO);
        BigDecimal kw = step(
                "Shortfall",
                "guaranteed − measured, or none",
                margin.shortfall().movePointRight(3),
                "kW",
                TOLERANCE);
        return new JudgedOutput(
                name,
                margin.verdict(
                        output.rejectionLimitPct(),
                        Records.with(terms, "rejectionBasis", Terms.RejectionBasis.SHARE_OF_GUARANTEE)),
                output.guaranteedMw(),
                output.measuredMw(),
                kw.doubleValue(),
                units,
                amount(kw, "kW", output.penaltyPerKw(), units));
    }

    JudgedPowerFactor powerFactor(PowerFactorGuarantee factor) {
        String name = "Power factor";
        sheet.section(name);
        int units = units(factor.failedUnits());
        if (factor.measured() == null) {
            return new JudgedPowerFactor(
                    name, Verdict.NOT_TESTED, factor.guaranteed(), null, factor.tolerance(), null, units, null);
        }
        var margin = new Margin(
                decimal(factor.guaranteed()),
                decimal(factor.measured()).subtract(decimal(factor.guaranteed())),
                decimal(factor.tolerance()));
        BigDecimal shortfall =
                step("Shortfall", "lowest held − guaranteed − tolerance, or none", margin.shortfall(), "", TOLERANCE);
        return new JudgedPowerFactor(
                name,
                margin.verdict(null, terms),
                factor.guaranteed(),
                factor.measured(),
                factor.tolerance(),
                shortfall.doubleValue(),
                units,
                amount(shortfall.movePointRight(2), "steps of 0.01", factor.penaltyPerHundredth(), units));
    }
}

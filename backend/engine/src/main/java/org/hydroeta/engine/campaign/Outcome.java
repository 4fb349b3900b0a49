package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydroeta.engine.compliance.MeasuredGuarantee;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.turbine.FittedCurve;
import org.hydroeta.engine.uncertainty.Budget;
import org.jspecify.annotations.Nullable;

/** One guarantee on one unit: the figures that its tests give, or why they give none. */
record Outcome(MeasuredGuarantee measured, Determination determination, boolean covered, List<Finding> findings) {

    /** Figures are judged as they are printed, so that anyone can check an amount from the report. */
    private static final int DECIMALS = 4;

    public record Spread(
            @Field(label = "Efficiency", unit = "%") double efficiencyPct,
            @Field(label = "Points", unit = "%") List<Double> points,
            List<Budget> budgets) {}

    static double printed(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    static Outcome of(Dossier dossier, Guarantee guarantee, List<FieldTest> tests) {
        List<Source> all = tests.stream()
                .flatMap(test -> Source.in(test, guarantee.subject()))
                .toList();
        // A test at another head is no rival, and as a retest sets nothing aside here.
        List<Source> sources = Source.among(
                all.size() < 2 ? all : Source.preferring(all, source -> source.reaches(dossier, guarantee)),
                Stream.ofNullable(guarantee.test()).toList());
        Outcome first = null;
        for (Source source : sources) {
            List<String> rivals = sources.stream()
                    .filter(other -> other.route() == source.route())
                    .map(other -> "\"" + other.test().key() + "\"")
                    .toList();
            if (rivals.size() > 1) {
                return without(
                        guarantee,
                        true,
                        Finding.preventing(
                                "4.8",
                                "The tests " + String.join(" and ", rivals) + " all cover it.",
                                "Name the one that counts in the guarantee, mark one as a retest, or withdraw one."));
            }
            Outcome outcome = from(dossier, guarantee, source);
            if (outcome.conclusive()) {
                var findings = new ArrayList<>(outcome.findings);
                if (first != null) {
                    findings.addAll(first.obstacles("So the figures come from " + source.words() + " instead."));
                }
                if (source.test().retest()
                        && all.stream()
                                .anyMatch(other -> other.test().key().equals(guarantee.test())
                                        && !other.test().retest())) {
                    findings.add(Finding.departure(
                            "10.1",
                            "The retest \"" + source.test().key() + "\" sets aside the test that the contract names.",
                            "Name the retest in the guarantee."));
                }
                return outcome.standingFor(null, null, findings);
            }
            first = first == null ? outcome : first;
        }
        return first != null
                ? first
                : without(
                        guarantee,
                        false,
                        Finding.preventing(
                                "10.2",
                                "No test covers it.",
                                switch (guarantee.subject()) {
                                    case TURBINE, PUMP ->
                                        "Add a test of turbine or pump efficiency, or a thermodynamic test, in that mode.";
                                    case GENERATOR, MOTOR ->
                                        "Add a summation of losses in that mode, or a calorimetric or retardation test.";
                                    case UNIT -> "Add a thermo-calorimetric test, or a turbine test.";
                                }));
    }

    static Outcome without(Guarantee guarantee, boolean covered, Finding why) {
        return new Outcome(guarantee.unmeasured(), Determination.none(null), covered, List.of(why));
    }

    /** Acceptance on model tests (CEA 10.7), where no field test covers the guarantee. */
    static Outcome onModel(Guarantee guarantee, Waiver waiver) {
        List<Optional<Double>> figures = guarantee.points() == null
                ? List.of(Optional.ofNullable(guarantee.modelPeakPct()))
                : guarantee.points().stream()
                        .map(point -> Optional.ofNullable(point.modelPct()))
                        .toList();
        return figures.stream().anyMatch(Optional::isEmpty)
                ? without(
                        guarantee,
                        false,
                        Finding.preventing(
                                "10.7",
                                "The field test is waived, but a point has no model test's efficiency.",
                                "Enter it in the guarantee."))
                : new Outcome(
                        guarantee.measured(figures, 0.0),
                        Determination.none(UncertaintyLabel.HIGH),
                        true,
                        List.of(Finding.departure(
                                        "10.7", "It is judged on model tests. Nothing was measured on this unit.", "")
                                .unless(Optional.of(waiver))));
    }

    Outcome standingFor(@Nullable Integer units, @Nullable String ofUnit, List<Finding> found) {
        return new Outcome(
                Records.with(Records.with(measured, "failedUnits", units), "ofUnit", ofUnit),
                determination,
                covered,
                found);
    }

    /** What prevents its verdict, where something else stands in for it. */
    List<Finding> obstacles(String instead) {
        return findings.stream()
                .filter(finding -> finding.bearing() == Finding.Bearing.PREVENTS_VERDICT)
                .map(finding ->
                        Finding.departure(finding.clause(), finding.finding() + " " + instead, finding.action()))
                .toList();
    }

    boolean conclusive() {
        return findings.stream().noneMatch(finding -> finding.bearing() == Finding.Bearing.PREVENTS_VERDICT);
    }

    private static Outcome from(Dossier dossier, Guarantee guarantee, Source source) {
        try {
            return read(dossier, guarantee, source);
        } catch (InvalidInputException refused) {
            return without(
                    guarantee,
                    true,
                    Finding.preventing(
                            "4.4",
                            source.test().words() + " cannot be taken to its conditions. "
                                    + refused.faults().get(0).message(),
                            "Check the test against the guarantee and the nameplate."));
        }
    }

    private static Outcome read(Dossier dossier, Guarantee guarantee, Source source) {
        CurveTerms terms = dossier.campaign().curveTermsInForce();
        double ratedMw = dossier.generator().ratedLoad().activePowerMw();
        Survey survey = source.survey(dossier, guarantee);
        var reading = new CurveReading(guarantee, survey, terms.fit(), terms.extrapolationPct(), ratedMw);
        var findings = new ArrayList<>(survey.findings);
        findings.addAll(reading.findings);
        List<Budget> budgets =
                reading.findings.stream().anyMatch(finding -> finding.bearing() == Finding.Bearing.PREVENTS_VERDICT)
                        ? List.of()
                        // An instrument's error may carry the end of the curve just past a point.
                        : source.through(
                                        dossier,
                                        guarantee,
                                        moved -> new Spread(
                                                new CurveReading(
                                                                guarantee,
                                                                moved,
                                                                terms.fit(),
                                                                terms.extrapolationPct() + 1,
                                                                ratedMw)
                                                        .weightedPct(),
                                                moved.points.stream()
                                                        .map(FittedCurve.Measured::efficiencyPct)
                                                        .toList(),
                                                List.of()))
                                .budgets();
        Function<String, Optional<Budget>> budgetOf = figure -> budgets.stream()
                .filter(budget -> budget.figure().equals(figure))
                .findFirst();
        Budget budget = budgetOf.apply("efficiencyPct").orElse(null);
        Double computedPct = budget == null ? null : printed(requireNonNull(budget.uncertaintyPct()));
        boolean readable =
                findings.stream().noneMatch(finding -> finding.bearing() == Finding.Bearing.PREVENTS_VERDICT);
        if (readable) {
            findings.addAll(ofUncertainty(guarantee, terms, computedPct, source.test()));
        }
        var determination = new Determination(
                0,
                source.test().key(),
                survey.label,
                Fields.each(
                        "points",
                        survey.points,
                        (point, i) -> new Determination.ConvertedPoint(
                                point.jets(),
                                point.at(),
                                point.efficiencyPct(),
                                budgetOf.apply("points[" + i + "]")
                                        .map(Budget::plusMinus)
                                        .orElse(null))),
                reading.curves.stream().flatMap(curve -> curve.drawn().stream()).toList(),
                budget,
                survey.sheet.working());
        boolean relative = source.route() == Source.Route.INDEX
                && dossier.campaign().waiver(Waiver.WaivedMatter.INDEX_METHOD).isEmpty();
        return new Outcome(
                readable
                        ? guarantee.measured(
                                reading.figures.stream()
                                        .map(figure -> figure.map(Outcome::printed))
                                        .toList(),
                                computedPct)
                        : guarantee.unmeasured(),
                relative ? Determination.none(survey.label) : determination,
                true,
                findings);
    }

    private static List<Finding> ofUncertainty(
            Guarantee guarantee, CurveTerms terms, @Nullable Double computedPct, FieldTest test) {
        if (computedPct == null) {
            String finding = test.words() + " states no uncertainty.";
            String action = "Give its instruments' uncertainties.";
            return List.of(
                    guarantee.uncertaintyCapPct() == null
                            ? Finding.missing("11 a", finding, action)
                            : Finding.preventing("11 a", finding + " The tolerance is the computed one.", action));
        }
        return Stream.of(terms.uncertaintyLimitPct(), guarantee.uncertaintyCapPct(), guarantee.uncertaintyPct())
                .filter(Objects::nonNull)
                .limit(1)
                .filter(limit -> computedPct > limit)
                .map(limit -> Finding.departure(
                        "11 i",
                        "The computed uncertainty is " + plain(computedPct, 2) + " %, above the limit of "
                                + plain(limit) + " %. The tolerance does not grow with it.",
                        "Improve the largest source in its budget, and test again."))
                .toList();
    }
}

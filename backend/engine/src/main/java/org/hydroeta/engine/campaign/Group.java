package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydroeta.engine.compliance.Compliance;
import org.hydroeta.engine.compliance.Judged;
import org.hydroeta.engine.input.Records;
import org.jspecify.annotations.Nullable;

/** One guarantee over the identical units. Those that were not tested share the result of the campaign's own (CEA 4.6 and 10.6). */
final class Group {
    private Group() {}

    static Outcome of(Dossier dossier, Guarantee guarantee, String name) {
        Campaign campaign = dossier.campaign();
        Map<String, List<FieldTest>> byUnit = dossier.tests().stream()
                .collect(Collectors.groupingBy(FieldTest::unit, TreeMap::new, Collectors.toList()));
        Outcome tested = Outcome.of(dossier, guarantee, name, byUnit.getOrDefault("", List.of()));
        Outcome own = campaign.waiver(Waiver.WaivedMatter.FIELD_TEST)
                .filter(waiver -> !tested.covered())
                .map(waiver -> Outcome.onModel(guarantee, name, waiver))
                .orElse(tested);
        var findings = new ArrayList<>(own.findings());
        if (guarantee.test() != null
                && dossier.tests().stream()
                        .noneMatch(test -> test.key().equals(guarantee.test())
                                && Source.in(test, guarantee.subject())
                                        .findAny()
                                        .isPresent())) {
            findings.add(Finding.preventing(
                    "4.8",
                    "The contract names the test \"" + guarantee.test() + "\", and no test of that key covers it.",
                    "Add that test, or correct the name."));
            return new Outcome(guarantee.unmeasured(), Determination.none(name, null), own.covered(), findings);
        }
        var outcomes = new ArrayList<>(List.of(own));
        var results = new ArrayList<>(List.of(result(campaign, null, own)));
        byUnit.forEach((unit, tests) -> {
            if (!unit.isEmpty()
                    && tests.stream()
                            .anyMatch(test -> Source.in(test, guarantee.subject())
                                    .findAny()
                                    .isPresent())) {
                Outcome other = Outcome.of(dossier, guarantee, name, tests);
                String called = requireNonNull(tests.get(0).ofUnit());
                outcomes.add(other);
                results.add(result(campaign, called, other));
                other.findings().stream()
                        .map(finding -> finding.bearing() != Finding.Bearing.PREVENTS_VERDICT
                                ? finding
                                : Finding.departure(
                                        finding.clause(),
                                        finding.finding() + " It counts as not tested.",
                                        finding.action()))
                        .forEach(finding -> findings.add(finding.about(called)));
            }
        });
        long judged = results.stream()
                .map(Determination.UnitResult::verdict)
                .filter(verdict -> verdict.met() || verdict.failed())
                .count();
        if (judged < campaign.identicalUnits()
                && dossier.tests().stream()
                        .anyMatch(test -> test.retest()
                                && test.key().equals(own.determination().test()))) {
            findings.add(Finding.departure(
                    "10.1",
                    "After rectification, " + judged + " of the " + campaign.identicalUnits()
                            + " identical units have a result.",
                    "Test each of them."));
        }
        if (results.size() > campaign.identicalUnits()) {
            findings.add(Finding.preventing(
                    "10.6",
                    results.size() + " units were tested, but the contract has " + campaign.identicalUnits() + ".",
                    "Correct that number, or the units' names in the tests."));
            return new Outcome(guarantee.unmeasured(), Determination.none(name, null), true, findings);
        }
        return results.size() == 1
                ? new Outcome(own.measured(), own.determination(), own.covered(), findings)
                : together(campaign, outcomes, results, findings);
    }

    private static Determination.UnitResult result(Campaign campaign, @Nullable String unit, Outcome outcome) {
        Judged.JudgedEfficiency judged = Compliance.of(
                        campaign.with(List.of(outcome.measured()), null, null),
                        outcome.covered() ? Set.of("guarantees[0]") : Set.of())
                .guarantees()
                .get(0);
        return new Determination.UnitResult(
                unit, outcome.determination().test(), judged.measuredPct(), judged.verdict());
    }

    /** The campaign's own unit is judged, unless it met the guarantee and another did not: then the worst of those is. */
    private static Outcome together(
            Campaign campaign, List<Outcome> outcomes, List<Determination.UnitResult> results, List<Finding> findings) {
        boolean ownFailed = results.get(0).verdict().failed();
        int failed = (int)
                (ownFailed
                        ? campaign.identicalUnits()
                                - results.stream()
                                        .filter(result -> result.verdict().met())
                                        .count()
                        : results.stream()
                                .filter(result -> result.verdict().failed())
                                .count());
        int judged = !results.get(0).verdict().met()
                ? 0
                : IntStream.range(0, results.size())
                        .boxed()
                        .filter(i -> results.get(i).verdict().failed())
                        .min(Comparator.comparingDouble(
                                i -> requireNonNull(results.get(i).measuredPct())))
                        .orElse(0);
        boolean counts = results.get(judged).verdict().failed();
        findings.add(new Finding(
                "10.6",
                counts ? Finding.Bearing.DEPARTURE : Finding.Bearing.NOTE,
                results.stream()
                                .map(result -> requireNonNullElse(result.unit(), "This unit") + ": "
                                        + result.verdict().words().toLowerCase(Locale.ROOT))
                                .collect(joining("; "))
                        + "."
                        + (counts
                                ? " The shortfall of "
                                        + requireNonNullElse(results.get(judged).unit(), "this unit")
                                        + " is charged for " + failed + " of " + campaign.identicalUnits() + " units."
                                : ""),
                "A unit that was not tested shares this unit's result."));
        Outcome chosen = outcomes.get(judged);
        return new Outcome(
                counts ? Records.with(chosen.measured(), "failedUnits", failed) : chosen.measured(),
                Records.with(chosen.determination(), "units", results),
                chosen.covered(),
                findings);
    }
}

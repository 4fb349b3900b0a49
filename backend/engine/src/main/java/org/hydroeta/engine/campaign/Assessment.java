package org.hydroeta.engine.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.compliance.Compliance;
import org.hydroeta.engine.compliance.ComplianceInput;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;

/**
 * A campaign, judged.
 *
 * @param judged what the {@code compliance} method takes to give the same amounts
 * @param determinations one for each judged efficiency: the contract's in their order, then those of other units
 * @param findings the weightiest first
 */
public record Assessment(
        Compliance compliance,
        ComplianceInput judged,
        List<Determination> determinations,
        List<Finding> findings,
        List<TestEvidence> tests) {

    public static Assessment of(Dossier dossier) {
        return of(dossier, dossier.tests().stream().map(TestEvidence::of).toList());
    }

    /** With each test's evidence as it was found before. */
    public static Assessment of(Dossier dossier, List<TestEvidence> tests) {
        Campaign campaign = dossier.campaign();
        List<Group> groups =
                Fields.each("guarantees", campaign.efficiencies(), (guarantee, i) -> Group.of(dossier, guarantee));
        BiFunction<Outcome, Integer, Outcome> placed = (outcome, i) -> new Outcome(
                outcome.measured(),
                Records.with(outcome.determination(), "guarantee", i),
                outcome.covered(),
                outcome.findings());
        List<Outcome> outcomes = Stream.concat(
                        IntStream.range(0, groups.size())
                                .mapToObj(i -> placed.apply(groups.get(i).own(), i)),
                        IntStream.range(0, groups.size())
                                .boxed()
                                .flatMap(i -> groups.get(i).others().stream().map(other -> placed.apply(other, i))))
                .toList();
        List<String> names =
                Compliance.names(outcomes.stream().map(Outcome::measured).toList());
        var others = new OtherGuarantees(dossier);
        ComplianceInput judged =
                campaign.with(outcomes.stream().map(Outcome::measured).toList(), others.output(), others.cycle());
        var inconclusive = new HashSet<>(others.inconclusive);
        var findings = new ArrayList<Finding>();
        var determinations = new ArrayList<Determination>();
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            if (outcome.covered()) {
                inconclusive.add("guarantees[" + i + "]");
            }
            Determination found = labelled(
                    dossier,
                    campaign.efficiencies().get(outcome.determination().guarantee()),
                    outcome.determination(),
                    tests);
            String name = names.get(i);
            determinations.add(found);
            Stream.concat(
                            outcome.findings().stream(),
                            Stream.ofNullable(found.uncertaintyLabel()).map(Assessment::ofLabel))
                    .forEach(finding -> findings.add(finding.about(name)));
        }
        findings.addAll(others.findings);
        findings.addAll(Procedure.of(dossier));
        findings.addAll(Metering.of(dossier));
        tests.stream().flatMap(TestEvidence::findings).forEach(findings::add);
        findings.sort(Comparator.comparing(Finding::bearing));
        return new Assessment(
                Compliance.of(judged, inconclusive), judged, List.copyOf(determinations), List.copyOf(findings), tests);
    }

    /** A failed check is an approximation too, and so is a generator's loss that no certified test backs. */
    private static Determination labelled(
            Dossier dossier, Guarantee guarantee, Determination found, List<TestEvidence> tests) {
        boolean unbacked = (guarantee.subject() == Subject.TURBINE || guarantee.subject() == Subject.PUMP)
                && dossier.campaign().generatorResultsGivenOn() == null;
        boolean failed = tests.stream()
                .anyMatch(test ->
                        test.key().equals(found.test()) && !test.failed().isEmpty());
        return found.uncertaintyLabel() == UncertaintyLabel.LOW && (unbacked || failed)
                ? Records.with(found, "uncertaintyLabel", UncertaintyLabel.MEDIUM)
                : found;
    }

    private static Finding ofLabel(UncertaintyLabel label) {
        return switch (label) {
            case LOW ->
                Finding.note("11 g", "The uncertainty is labelled low: it rests on test results alone.", "None.");
            case MEDIUM ->
                Finding.note(
                        "11 g",
                        "The uncertainty is labelled medium: it rests on a conversion, a loss that no certified test backs, or a test with a failed check.",
                        "See the other findings.");
            case HIGH ->
                Finding.note(
                        "11 g",
                        "The uncertainty is labelled high: it rests on assumptions.",
                        "See the other findings.");
        };
    }
}

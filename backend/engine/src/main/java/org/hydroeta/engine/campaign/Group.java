package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One guarantee over the identical units. Each that was tested is judged by itself, and the rest share the result of the
 * campaign's own (CEA 4.6 and 10.6).
 *
 * @param others those with a figure
 */
record Group(Outcome own, List<Outcome> others) {

    static Group of(Dossier dossier, Guarantee guarantee) {
        Campaign campaign = dossier.campaign();
        Predicate<FieldTest> covers =
                test -> Source.in(test, guarantee.subject()).findAny().isPresent();
        Map<String, List<FieldTest>> byUnit = dossier.tests().stream()
                .filter(covers)
                .collect(Collectors.groupingBy(FieldTest::unit, TreeMap::new, Collectors.toList()));
        Outcome tested = Outcome.of(dossier, guarantee, requireNonNullElse(byUnit.remove(""), List.of()));
        Outcome own = campaign.waiver(Waiver.WaivedMatter.MODEL_TESTS_ONLY)
                .filter(waiver -> !tested.covered())
                .map(waiver -> Outcome.onModel(guarantee, waiver))
                .orElse(tested);
        if (guarantee.test() != null
                && dossier.tests().stream()
                        .filter(covers)
                        .noneMatch(test -> test.key().equals(guarantee.test()))) {
            return new Group(
                    Outcome.without(
                            guarantee,
                            own.covered(),
                            Finding.preventing(
                                    "4.8",
                                    "The contract names the test \"" + guarantee.test()
                                            + "\", and no test of that key covers it.",
                                    "Add that test, or correct the name.")),
                    List.of());
        }
        if (byUnit.size() >= campaign.identicalUnits()) {
            return new Group(
                    Outcome.without(
                            guarantee,
                            true,
                            Finding.preventing(
                                    "10.6",
                                    byUnit.size() + " other units were tested, but the contract has "
                                            + campaign.identicalUnits() + " in all.",
                                    "Correct that number, or the units' names in the tests.")),
                    List.of());
        }
        var findings = new ArrayList<>(own.findings());
        var others = new ArrayList<Outcome>();
        for (List<FieldTest> tests : byUnit.values()) {
            Outcome other = Outcome.of(dossier, guarantee, tests);
            String called = requireNonNull(tests.get(0).ofUnit());
            if (other.conclusive()) {
                others.add(other.standingFor(1, called, other.findings()));
            } else {
                other.obstacles("It shares this unit's result.")
                        .forEach(finding -> findings.add(finding.about(called)));
            }
        }
        if (others.size() + 1 < campaign.identicalUnits()
                && dossier.tests().stream()
                        .anyMatch(test -> test.retest()
                                && test.key().equals(own.determination().test()))) {
            findings.add(Finding.departure(
                    "10.1",
                    "After rectification, " + (others.size() + 1) + " of the " + campaign.identicalUnits()
                            + " identical units have a result.",
                    "Test each of them."));
        }
        if (!others.isEmpty()) {
            findings.add(Finding.note(
                    "10.6",
                    "Other units that are judged on their own tests: " + others.size()
                            + ". The rest share this unit's result.",
                    "None."));
        }
        return new Group(
                own.standingFor(others.isEmpty() ? null : campaign.identicalUnits() - others.size(), null, findings),
                others);
    }
}

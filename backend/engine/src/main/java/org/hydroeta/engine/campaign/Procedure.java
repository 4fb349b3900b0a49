package org.hydroeta.engine.campaign;

import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.turbine.EfficiencyInput;
import org.hydroeta.engine.turbine.ThermodynamicInput;

/** Holds a campaign's scope, contract, parties and dates to the guideline. */
final class Procedure {
    private final Dossier dossier;
    private final Campaign campaign;
    private final List<Finding> findings = new ArrayList<>();

    private Procedure(Dossier dossier) {
        this.dossier = dossier;
        campaign = dossier.campaign();
    }

    static List<Finding> of(Dossier dossier) {
        var procedure = new Procedure(dossier);
        procedure.contract();
        procedure.dates();
        if (!dossier.tests().isEmpty()) {
            procedure.conduct();
        }
        return procedure.findings;
    }

    private void add(boolean found, Finding finding) {
        if (found) {
            findings.add(finding);
        }
    }

    private boolean guaranteed(Subject subject, Predicate<Guarantee> kind) {
        return campaign.efficiencies().stream().anyMatch(each -> each.subject() == subject && kind.test(each));
    }

    private void contract() {
        double mw = dossier.generator().ratedLoad().activePowerMw();
        add(
                mw <= 5,
                Finding.departure(
                        "1.3",
                        "The unit has " + plain(mw, 2) + " MW, and the guideline is for units above 5 MW.",
                        "Agree in writing that it applies."));
        add(
                campaign.efficiencies().isEmpty()
                        && campaign.output() == null
                        && campaign.cycle() == null
                        && campaign.powerFactor() == null,
                Finding.preventing("4.4", "The contract has no guarantee.", "Enter the guarantees."));
        add(
                !campaign.efficiencies().isEmpty() && campaign.output() == null,
                Finding.note("4.4", "No output is guaranteed here.", "Enter it, if the contract has one."));
        add(
                guaranteed(Subject.UNIT, any -> true)
                        && (guaranteed(Subject.TURBINE, any -> true) || guaranteed(Subject.GENERATOR, any -> true)),
                Finding.departure(
                        "4.5",
                        "The unit is guaranteed beside its turbine or generator, so one loss can count twice.",
                        "Agree whether the amounts add, or the greater is taken."));
        Stream.of(Subject.values())
                .forEach(subject -> add(
                        guaranteed(subject, each -> each.peakPct() != null)
                                && guaranteed(subject, each -> each.peakPct() == null),
                        Finding.note(
                                "4.5",
                                subject.words()
                                        + ": peak and weighted efficiency are both guaranteed, and are correlated.",
                                "Check the term for amounts that overlap.")));
        add(
                campaign.cycle() != null && !campaign.efficiencies().isEmpty(),
                Finding.note(
                        "4.5",
                        "Cycle efficiency is correlated with the efficiencies of its machines.",
                        "Check the term for amounts that overlap."));
    }

    private void dates() {
        LocalDate tested = campaign.testDate();
        String absent = Stream.of(
                        tested == null ? "the test date" : "",
                        campaign.troubleFreeSince() == null ? "the start of trouble-free running" : "",
                        campaign.guaranteeEndsOn() == null ? "the end of the guarantee period" : "",
                        campaign.purchaser() == null ? "the purchaser" : "",
                        campaign.supplier() == null ? "the supplier" : "")
                .filter(each -> !each.isEmpty())
                .collect(joining(", "));
        add(
                !absent.isEmpty(),
                Finding.missing(
                        "12", "Not recorded: " + absent + ".", "Enter each. A date that is missing is not checked."));
        if (tested == null) {
            return;
        }
        LocalDate commissioned = campaign.commissionedOn();
        add(
                commissioned == null,
                Finding.missing("6.1", "It is not recorded that commissioning was finished.", "Enter the date."));
        add(
                commissioned != null && tested.isBefore(commissioned),
                Finding.departure(
                        "6.1",
                        "The test on " + tested + " came before commissioning was finished, on " + commissioned + ".",
                        "Test again."));
        LocalDate running = campaign.troubleFreeSince();
        Optional<Waiver> waiver = campaign.waiver(Waiver.WaivedMatter.LATE_TEST);
        String action = "Both parties must agree to it in writing.";
        add(
                running != null && tested.isAfter(running.plusMonths(6)),
                Finding.departure(
                                "6.2",
                                "The test on " + tested
                                        + " came more than six months after trouble-free running began, on " + running
                                        + ".",
                                action)
                        .unless(waiver));
        LocalDate ends = campaign.guaranteeEndsOn();
        add(
                ends != null && tested.isAfter(ends),
                Finding.departure(
                                "6.2",
                                "The test on " + tested + " came after the guarantee period ended, on " + ends + ".",
                                action)
                        .unless(waiver));
    }

    private void conduct() {
        if (dossier.tests().stream()
                .anyMatch(test ->
                        test.input() instanceof EfficiencyInput || test.input() instanceof ThermodynamicInput)) {
            LocalDate given = campaign.generatorResultsGivenOn();
            add(
                    given == null,
                    Finding.missing(
                            "4.3",
                            "It is not recorded that the turbine's supplier had the generator's certified results.",
                            "Enter the date on which they were given."));
            add(
                    given != null && campaign.testDate() != null && given.isAfter(campaign.testDate()),
                    Finding.departure(
                            "4.3",
                            "The generator's certified results came on " + given + ", after the turbine test.",
                            "Have the supplier accept them in writing."));
        }
        add(
                campaign.readingsExaminedOn() == null,
                Finding.missing(
                        "4.10",
                        "It is not recorded that both parties examined the readings.",
                        "Do so before the instruments are removed, and enter the date."));
        add(
                campaign.agency() == null || campaign.agencyKind() == null,
                Finding.missing(
                        "5.1",
                        "The test agency is not recorded in full.",
                        "Enter it, and whether it is a third party."));
        add(
                campaign.agencyKind() != null && campaign.agencyKind() != Campaign.AgencyKind.THIRD_PARTY,
                Finding.departure(
                        "5.1",
                        "The test was made by a party to the contract.",
                        "Record that no experienced third party was available."));
    }
}

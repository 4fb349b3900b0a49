package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydroeta.engine.compliance.CycleGuarantee;
import org.hydroeta.engine.compliance.OutputGuarantee;
import org.hydroeta.engine.compliance.PowerFactorGuarantee;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.turbine.CycleEfficiency;
import org.hydroeta.engine.turbine.CycleInput;
import org.jspecify.annotations.Nullable;

/** Finds the measured output and cycle efficiency in the tests of the campaign's own unit. */
final class OtherGuarantees {
    final List<Finding> findings = new ArrayList<>();
    final Set<String> inconclusive = new HashSet<>();

    private final Campaign campaign;
    private final List<FieldTest> tests;

    OtherGuarantees(Dossier dossier) {
        campaign = dossier.campaign();
        tests = dossier.tests().stream().filter(test -> test.ofUnit() == null).toList();
        PowerFactorGuarantee factor = campaign.powerFactor();
        if (factor != null && factor.measured() == null) {
            findings.add(Finding.preventing(
                    "10.5",
                    "Power factor: none is recorded as held.",
                    "Enter the lowest held at rated output, in the contract."));
        }
    }

    private List<FieldTest> counting(Predicate<Record> covers) {
        return Source.among(
                        tests,
                        test -> covers.test(test.input())
                                ? Stream.of(new Source(test, Source.Route.DIRECT))
                                : Stream.empty(),
                        null)
                .stream()
                .map(Source::test)
                .toList();
    }

    private static Record run(FieldTest test) {
        return test.method().run(Records.with(test.input(), "uncertainties", null));
    }

    private void noteStated(String what) {
        findings.add(Finding.departure(
                "12",
                what + ": the measured figure is typed into the contract, and comes from no test here.",
                "Add the test, and leave that figure out."));
    }

    /** The highest point shows that output is met. It shows a shortfall only at full opening. */
    @Nullable
    OutputGuarantee output() {
        OutputGuarantee output = campaign.output();
        if (output == null) {
            return null;
        }
        if (output.measuredMw() != null) {
            noteStated("Output");
            return output;
        }
        boolean shaft = output.at() == OutputGuarantee.OutputPlace.TURBINE_SHAFT;
        List<FieldTest> covering =
                counting(input -> HydraulicSurvey.covers(input, shaft ? Subject.TURBINE : Subject.UNIT));
        List<Double> heads = output.specifiedHeadM() != null
                ? List.of(output.specifiedHeadM())
                : campaign.efficiencies().stream()
                        .flatMap(each -> Stream.ofNullable(each.specifiedHeadM()))
                        .distinct()
                        .toList();
        if (covering.isEmpty()) {
            findings.add(Finding.preventing("10.5", "Output: no test covers it.", "Add a turbine test."));
            return output;
        }
        inconclusive.add("output");
        if (heads.size() != 1) {
            findings.add(Finding.preventing(
                    "4.4", "Output: the contract gives no one head for it.", "Enter its specified head."));
            return output;
        }
        Double speed = campaign.efficiencies().stream()
                .filter(each -> each.specifiedHeadM() != null)
                .flatMap(each -> Stream.ofNullable(each.specifiedSpeedRpm()))
                .findFirst()
                .orElse(null);
        double highest = 0;
        boolean full = false;
        for (FieldTest test : covering) {
            List<HydraulicSurvey.Tested> points = HydraulicSurvey.points(test.input(), run(test));
            HydraulicSurvey.Tested top = Collections.max(
                    points, Comparator.comparingDouble(point -> point.electricalMw() / Math.pow(point.headM(), 1.5)));
            for (HydraulicSurvey.Tested point : points) {
                OptionalDouble ratio = HydraulicSurvey.ratio(point, heads.get(0), speed, campaign.curveTermsInForce());
                highest = Math.max(
                        highest,
                        (shaft ? requireNonNull(point.shaftMw()) : point.electricalMw())
                                * Math.pow(ratio.orElse(0), 3));
                full |= test.fullOpening() && point.equals(top) && ratio.isPresent();
            }
        }
        double measured = Outcome.printed(highest);
        if ((!full && measured < output.guaranteedMw())
                || measured <= output.guaranteedMw() / 3
                || measured >= 3 * output.guaranteedMw()) {
            findings.add(Finding.preventing(
                    "10.5",
                    "Output: the highest point that converts to " + plain(heads.get(0)) + " m gives " + plain(measured)
                            + " MW, and may not be the most that the turbine gives.",
                    "Test at full opening, near that head, and mark the test so."));
            return output;
        }
        findings.add(Finding.note(
                "10.5",
                "Output: " + plain(measured) + " MW is the highest measured point, converted to " + plain(heads.get(0))
                        + " m by H^1.5.",
                "None."));
        return Records.with(output, "measuredMw", measured);
    }

    @Nullable
    CycleGuarantee cycle() {
        CycleGuarantee cycle = campaign.cycle();
        if (cycle == null) {
            return null;
        }
        if (cycle.generatedMwh() != null) {
            noteStated("Cycle efficiency");
            return cycle;
        }
        List<FieldTest> covering = counting(CycleInput.class::isInstance);
        if (covering.size() != 1) {
            if (!covering.isEmpty()) {
                inconclusive.add("cycle");
            }
            findings.add(Finding.preventing(
                    "7.2",
                    "Cycle efficiency: " + (covering.isEmpty() ? "no test covers it." : "several tests cover it."),
                    "Keep one test of cycle efficiency."));
            return cycle;
        }
        var found = (CycleEfficiency) run(covering.get(0));
        return new CycleGuarantee(
                cycle.guaranteedPct(),
                Outcome.printed(found.consumedMwh() * found.cycleEfficiencyPct() / 100),
                Outcome.printed(found.consumedMwh()),
                cycle.penaltyPerTenthPoint(),
                cycle.uncertaintyPct(),
                cycle.rejectionLimitPoints(),
                cycle.failedUnits());
    }
}

package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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
    private final boolean othersTested;

    OtherGuarantees(Dossier dossier) {
        campaign = dossier.campaign();
        tests = dossier.tests().stream().filter(test -> test.ofUnit() == null).toList();
        othersTested = tests.size() < dossier.tests().size();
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
                        tests.stream()
                                .filter(test -> covers.test(test.input()))
                                .map(test -> new Source(test, Source.Route.DIRECT))
                                .toList(),
                        campaign.efficiencies().stream()
                                .flatMap(each -> Stream.ofNullable(each.test()))
                                .toList())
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
        String how = "";
        boolean full = false;
        for (FieldTest test : covering) {
            List<HydraulicSurvey.Tested> points = HydraulicSurvey.points(test.input(), run(test));
            HydraulicSurvey.Tested top = Collections.max(
                    points, Comparator.comparingDouble(point -> point.electricalMw() / Math.pow(point.headM(), 1.5)));
            for (HydraulicSurvey.Tested point : points) {
                double ratio = HydraulicSurvey.ratio(
                                point,
                                heads.get(0),
                                HydraulicSurvey.specifiedSpeed(speed, test.input()),
                                campaign.curveTermsInForce())
                        .orElse(0);
                double mw = shaft ? requireNonNull(point.shaftMw()) : point.electricalMw();
                if (mw * Math.pow(ratio, 3) > highest) {
                    highest = mw * Math.pow(ratio, 3);
                    how = "point " + (points.indexOf(point) + 1) + " of the test \"" + test.key() + "\", " + plain(mw)
                            + " MW × (" + plain(heads.get(0)) + " m/" + plain(point.headM()) + " m)^1.5";
                }
                full |= test.fullOpening() && point.equals(top) && ratio > 0;
            }
            if (shaft) {
                HydraulicSurvey.ofLosses(campaign, test.input())
                        .forEach(finding -> findings.add(finding.about("Output")));
            }
        }
        if (findings.stream()
                .anyMatch(finding ->
                        finding.clause().equals("4.3") && finding.bearing() == Finding.Bearing.PREVENTS_VERDICT)) {
            return output;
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
        findings.add(Finding.note("10.5", "Output: " + plain(measured) + " MW is " + how + ".", "None."));
        if (othersTested) {
            findings.add(Finding.departure(
                    "10.6",
                    "Output is judged on this unit alone, though others were tested.",
                    "Check their highest points, and enter the units that failed."));
        }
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

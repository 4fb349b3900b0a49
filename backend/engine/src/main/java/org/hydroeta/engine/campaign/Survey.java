package org.hydroeta.engine.campaign;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.LossKind;
import org.hydroeta.engine.generator.LossSource;
import org.hydroeta.engine.turbine.FittedCurve;
import org.jspecify.annotations.Nullable;

/** What one test shows at a guarantee's specified conditions, and what that rests on. */
final class Survey {
    final List<FittedCurve.Measured> points = new ArrayList<>();

    final Set<Finding> findings = new LinkedHashSet<>();
    final Worksheet sheet = new Worksheet();
    UncertaintyLabel label = UncertaintyLabel.LOW;

    /** Efficiency over power, where separate losses give it at any load and no curve is needed. */
    @Nullable
    DoubleUnaryOperator model;

    void restsOn(UncertaintyLabel basis, Finding finding) {
        label = basis.compareTo(label) > 0 ? basis : label;
        findings.add(finding);
    }

    /** Typical values prevent a verdict, unless that is waived. */
    void restsOnNameplate(Generator generator, Predicate<LossKind> used, Campaign campaign) {
        for (boolean typical : List.of(true, false)) {
            String kinds = Stream.of(LossKind.values())
                    .filter(kind -> used.test(kind)
                            && generator.losses().kw(kind) > 0
                            && generator.losses().sourceOf(kind) != LossSource.TEST)
                    .filter(kind -> (generator.losses().sourceOf(kind) == LossSource.TYPICAL) == typical)
                    .map(LossKind::words)
                    .collect(joining(", "));
            if (kinds.isEmpty()) {
                continue;
            }
            if (typical) {
                restsOnTypical(kinds, campaign);
            } else {
                restsOn(
                        UncertaintyLabel.MEDIUM,
                        Finding.departure(
                                "8.1.1",
                                "These losses come from the nameplate, and not from a test: " + kinds + ".",
                                "Measure them, or agree on them."));
            }
        }
    }

    void restsOnTypical(String kinds, Campaign campaign) {
        restsOn(
                UncertaintyLabel.HIGH,
                Finding.preventing(
                                "4.3",
                                "These losses of the generator are typical values: " + kinds + ".",
                                "Test the generator, or waive this in writing.")
                        .unless(campaign.waiver(Waiver.WaivedMatter.TYPICAL_LOSSES)));
    }
}

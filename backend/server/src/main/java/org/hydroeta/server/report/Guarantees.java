package org.hydroeta.server.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.server.report.Digits.fixed;
import static org.hydroeta.server.report.Pages.row;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hydroeta.engine.campaign.Assessment;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.engine.campaign.Determination;
import org.hydroeta.engine.campaign.Guarantee;
import org.hydroeta.engine.compliance.Judged;
import org.hydroeta.engine.compliance.MeasuredGuarantee.MeasuredPoint;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.input.FieldSpec;
import org.hydroeta.engine.input.Records;

/** The chapter that leads from each test's points to its guarantee's amount. */
final class Guarantees {
    private Guarantees() {}

    static void write(Pages pages, Campaign campaign, Assessment assessment) {
        pages.chapterOnNewPage("Guarantees");
        for (int i = 0; i < assessment.determinations().size(); i++) {
            write(
                    pages,
                    campaign.efficiencies()
                            .get(assessment.determinations().get(i).guarantee()),
                    assessment.compliance().guarantees().get(i),
                    assessment.determinations().get(i));
        }
        pages.section("From the figures to the amounts");
        pages.working("", assessment.compliance().working(), Digits::whole);
    }

    private static String conditions(Guarantee guarantee) {
        return FieldSpec.of(Guarantee.class).stream()
                .skip(1)
                .takeWhile(spec -> requireNonNull(spec.field()).group().isEmpty())
                .flatMap(spec -> Stream.ofNullable(Records.get(guarantee, spec))
                        .map(value -> (spec.label() + " "
                                                + Block.Entry.of(value).text() + " "
                                                + requireNonNull(spec.field()).unit())
                                        .strip()
                                + ". "))
                .collect(joining());
    }

    private static void write(Pages pages, Guarantee guarantee, Judged.JudgedEfficiency judged, Determination found) {
        pages.sectionWithPicture(judged.name());
        pages.text(conditions(guarantee)
                + (found.test() != null ? "From the test \"" + found.test() + "\"." : "No field test gives it.")
                + found.curves().stream()
                        .map(curve -> " " + curve.name() + ": "
                                + (curve.leastSquares() ? "least squares" : "a monotone cubic through the points")
                                + ", with a peak of "
                                + fixed(curve.peakPct(), 2).text() + " %"
                                + (curve.randomUncertaintyPoints() == null
                                        ? "."
                                        : " and a random uncertainty of ±"
                                                + fixed(curve.randomUncertaintyPoints(), 3)
                                                        .text() + " points."))
                        .collect(joining()));
        boolean pump = guarantee.subject() == Subject.PUMP;
        String axis = pump
                ? "Head (m)"
                : guarantee.subject() == Subject.TURBINE ? "Shaft power (MW)" : "Power at the terminals (MW)";
        ToDoubleFunction<MeasuredPoint> place = point -> requireNonNull(pump ? point.headM() : point.powerMw());
        if (judged.measuredPct() != null
                ? !judged.points().isEmpty() || !found.points().isEmpty()
                : !found.points().isEmpty()) {
            pages.blocks.add(new Block.Picture(judged.name(), CurveDrawing.of(axis, judged, found, place)));
        }
        pages.table(
                "Guarantee points",
                "2 " + axis + "|1 Weight|2 Guaranteed (%)|2 Measured (%)|2 Difference (points)",
                judged.points().stream()
                        .map(point -> row(
                                place.applyAsDouble(point),
                                point.weight(),
                                point.guaranteedPct(),
                                fixed(point.measuredPct(), 4),
                                fixed(
                                        point.measuredPct() == null
                                                ? null
                                                : point.measuredPct() - point.guaranteedPct(),
                                        4))));
        pages.table(
                "Measured points, at the specified conditions",
                "2 " + axis + "|2 Efficiency (%)|2 ± at 95 % (points)|1",
                found.points().stream()
                        .map(point -> row(
                                fixed(point.at(), 4),
                                fixed(point.efficiencyPct(), 4),
                                fixed(point.plusMinus(), 3),
                                point.jets() == null ? "" : "Jets: " + point.jets())));
        Optional.ofNullable(found.budget()).ifPresent(budget -> pages.budget(budget, true));
        pages.working("Conversion to the specified conditions", found.working(), Block.Entry::of);
    }
}

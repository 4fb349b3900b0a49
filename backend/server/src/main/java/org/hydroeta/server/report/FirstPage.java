package org.hydroeta.server.report;

import static java.util.stream.Collectors.joining;
import static org.hydroeta.server.report.Digits.fixed;
import static org.hydroeta.server.report.Pages.row;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.campaign.Assessment;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.engine.campaign.Finding;
import org.hydroeta.engine.compliance.Compliance;
import org.hydroeta.engine.compliance.Judged;
import org.hydroeta.engine.compliance.Verdict;
import org.hydroeta.server.campaign.Snapshot;
import org.jspecify.annotations.Nullable;

/** The page that stands alone: each guarantee's verdict and amount, and what qualifies them. */
final class FirstPage {
    private static final int MOST_DEPARTURES = 6;

    private FirstPage() {}

    static void write(Pages pages, Snapshot inputs, Assessment assessment, Edition edition) {
        Campaign campaign = inputs.campaign();
        Compliance compliance = assessment.compliance();
        Edition.Issued issued = edition.issued();
        if (issued == null) {
            pages.text(
                    "DRAFT. Not issued, and not for signature."
                            + (edition.current() ? "" : " The campaign has changed since this evaluation."),
                    "banner");
        }
        if (inputs.simulated()) {
            pages.text("SIMULATED DATA. Readings in this report were not measured on a real unit.", "banner");
        }
        pages.blocks.add(new Block.Heading(1, campaign.title(), ""));
        pages.table(
                "",
                "2|5|2|5",
                Stream.of(
                        row(
                                "Report",
                                "Field efficiency test",
                                "Edition",
                                edition.words()
                                        + (issued == null
                                                ? ""
                                                : ", " + Digits.moment(issued.at()) + ", by " + issued.by())),
                        row(
                                "Unit",
                                inputs.plant().name() + ", " + inputs.unit().name(),
                                "Test date",
                                campaign.testDate()),
                        row("Purchaser", campaign.purchaser(), "Reason", campaign.reason()),
                        row("Supplier", campaign.supplier(), "Test agency", campaign.agency())));
        String currency = compliance.currency() == null ? "" : " " + compliance.currency();
        pages.text(
                "Verdict: " + compliance.verdict().words().toLowerCase(Locale.ROOT) + "."
                        + (compliance.penalty() == null
                                ? ""
                                : compliance.penalty().signum() == 0
                                        ? (compliance.verdict().met() ? " No amount is due." : "")
                                        : " Amount"
                                                + (compliance.verdict() == Verdict.REJECTABLE ? " if accepted: " : ": ")
                                                + Digits.money(compliance.penalty())
                                                        .text() + currency),
                "verdict");
        pages.table(
                "",
                "21 Guarantee|13 Guaranteed|12 Measured|11 Tolerance|11 Shortfall|13 Verdict|7 Units|17 Amount"
                        + currency.replace("|", ""),
                compliance.all().stream().map(FirstPage::line));
        pages.text(
                "Efficiencies are in per cent, and their tolerances and shortfalls in points. The chapter on guarantees has every digit behind the amounts."
                        + (compliance.combinedPct() == null
                                ? ""
                                : " Turbine and generator together: "
                                        + fixed(compliance.combinedPct(), 2).text() + " % (CEA 7.1)."));
        pages.table("What qualifies this", "1|7", qualifications(campaign, assessment));
        pages.text("Evaluated " + Digits.moment(edition.evaluatedAt()) + " by Hydroeta, engine "
                + edition.engineVersion() + ", from revision " + campaign.revision()
                + " of the contract. SHA-256 of its inputs: " + edition.inputsSha256());
    }

    private static List<Block.Entry> line(Judged judged) {
        List<Block.Entry> figures = judged instanceof Judged.JudgedEfficiency each
                ? row(
                        each.name(),
                        fixed(each.guaranteedPct(), 3),
                        fixed(each.measuredPct(), 3),
                        fixed(each.tolerancePoints(), 3),
                        shortfall(each.shortfallPoints(), 3))
                : judged instanceof Judged.JudgedOutput each
                        ? row(
                                each.name() + " (MW)",
                                fixed(each.guaranteedMw(), 3),
                                fixed(each.measuredMw(), 3),
                                fixed(0.0, 0),
                                shortfall(each.shortfallKw() == null ? null : each.shortfallKw() / 1000, 3))
                        : line((Judged.JudgedPowerFactor) judged);
        Block.Entry amount = Digits.money(judged.penalty());
        return Stream.concat(
                        figures.stream(),
                        row(
                                judged.verdict().words(),
                                judged.units(),
                                judged.verdict() == Verdict.REJECTABLE && judged.penalty() != null
                                        ? new Block.Entry(amount.text() + " if accepted", amount.number())
                                        : amount)
                                .stream())
                .toList();
    }

    private static List<Block.Entry> line(Judged.JudgedPowerFactor each) {
        return row(
                each.name(),
                fixed(each.guaranteed(), 3),
                fixed(each.measured(), 3),
                fixed(each.tolerance(), 3),
                shortfall(each.shortfall(), 3));
    }

    /** One that decides a verdict is never printed as none. */
    private static Block.Entry shortfall(@Nullable Double value, int decimals) {
        return value != null && value > 0 && value < Math.pow(10, -decimals)
                ? Digits.whole(value)
                : fixed(value, decimals);
    }

    private static Stream<List<Block.Entry>> qualifications(Campaign campaign, Assessment assessment) {
        Function<Finding.Bearing, List<Finding>> of = bearing -> assessment.findings().stream()
                .filter(finding -> finding.bearing() == bearing)
                .toList();
        Function<Finding, List<Block.Entry>> line = finding -> row(
                "CEA " + finding.clause(),
                finding.finding() + (finding.bearing() == Finding.Bearing.WAIVED ? " This is waived in writing." : ""));
        List<Finding> lesser = Stream.concat(
                        of.apply(Finding.Bearing.WAIVED).stream(), of.apply(Finding.Bearing.DEPARTURE).stream())
                .toList();
        String labels = IntStream.range(0, assessment.determinations().size())
                .boxed()
                .flatMap(i -> Stream.ofNullable(
                                assessment.determinations().get(i).uncertaintyLabel())
                        .map(label ->
                                assessment.compliance().guarantees().get(i).name() + ": "
                                        + Digits.words(label).toLowerCase(Locale.ROOT)))
                .collect(joining(". "));
        return Stream.of(
                        Stream.ofNullable(campaign.remarks())
                                .flatMap(List::stream)
                                .filter(Campaign.Remark::dissent)
                                .map(Campaign.Remark::party)
                                .distinct()
                                .map(party -> row(
                                        "Dissent",
                                        "The " + Digits.words(party).toLowerCase(Locale.ROOT)
                                                + " dissents. See the chapter on deviations and remarks.")),
                        of.apply(Finding.Bearing.PREVENTS_VERDICT).stream().map(line),
                        assessment.compliance().otherReadings().stream().map(reading -> row("CEA 10.3", reading)),
                        assessment.compliance().warnings().stream().map(warning -> row("Contract", warning)),
                        lesser.stream().limit(MOST_DEPARTURES).map(line),
                        Stream.of(labels)
                                .filter(text -> !text.isEmpty())
                                .map(text -> row("CEA 11 g", "Uncertainty labels. " + text + ".")),
                        Stream.of(row(
                                "Findings",
                                "Departures from the guideline: "
                                        + of.apply(Finding.Bearing.DEPARTURE).size() + ". Waived: "
                                        + of.apply(Finding.Bearing.WAIVED).size() + ". Not recorded: "
                                        + of.apply(Finding.Bearing.NOT_RECORDED).size() + ". Notes: "
                                        + of.apply(Finding.Bearing.NOTE).size()
                                        + ". The chapter on findings has them all.")))
                .flatMap(some -> some);
    }
}

package org.hydroeta.server.report;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.server.report.Pages.row;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.campaign.Assessment;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.engine.campaign.FieldTest;
import org.hydroeta.engine.campaign.Waiver;
import org.hydroeta.engine.capability.EfficiencyMap;
import org.hydroeta.server.campaign.CampaignTest;
import org.hydroeta.server.campaign.Snapshot;
import org.hydroeta.server.campaign.Station;

/** The report of CEA 12. */
public final class Report {
    final String title;
    final String footer;
    final List<Block> blocks;

    private Report(String title, String footer, List<Block> blocks) {
        this.title = title;
        this.footer = footer;
        this.blocks = blocks;
    }

    public static Report of(Snapshot inputs, Assessment assessment, EfficiencyMap map, Edition edition) {
        var pages = new Pages();
        FirstPage.write(pages, inputs, assessment, edition);
        methods(pages, inputs, assessment);
        Guarantees.write(pages, inputs.campaign(), assessment);
        pages.chapterOnNewPage("Generator map");
        pages.text("From the unit's nameplate, revision " + inputs.unit().revision() + ", at "
                + Digits.general(map.voltageKv()) + " kV. It is a model, and no guarantee is judged on this picture. "
                + String.join(" ", map.warnings()));
        pages.blocks.add(new Block.Picture("Generator efficiency over the capability chart", MapDrawing.of(map)));
        pages.chapter("Findings");
        pages.table(
                "",
                "7 CEA clause|12 Bearing|50 Finding|31 What to do",
                assessment.findings().stream()
                        .map(each -> row(each.clause(), each.bearing(), each.finding(), each.action())));
        List<FieldTest> tests = inputs.dossier().tests();
        TermsApplied.write(pages, inputs.campaign(), tests);
        agreements(pages, inputs.campaign());
        IntStream.range(0, tests.size())
                .forEach(i -> TestChapter.write(
                        pages,
                        inputs.tests().get(i),
                        tests.get(i),
                        assessment.tests().get(i)));
        pages.chapterOnNewPage("Appendix I: station data");
        inputs.station().items().stream()
                .collect(Collectors.groupingBy(Station.StationItem::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, items) -> pages.table(
                        group,
                        "1 Item|5 Subject|6 Answer",
                        items.stream()
                                .map(item -> row(
                                        item.item(),
                                        item.label(),
                                        item.answer() != null ? item.answer() : item.known()))));
        return new Report(
                inputs.campaign().title(),
                inputs.campaign().key() + " · " + edition.words() + (inputs.simulated() ? " · Simulated data" : ""),
                pages.blocks);
    }

    private static void methods(Pages pages, Snapshot inputs, Assessment assessment) {
        pages.chapterOnNewPage("Methods and instruments");
        pages.text(
                "The evaluation follows the CEA's Guidelines for Field Efficiency Test in Hydropower Plants. It claims no conformity with IEC 60034 or IEC 60041.");
        pages.table(
                "Tests",
                "4 Key|5 Method|2 Revision|6 Entered|5 Remarks",
                IntStream.range(0, inputs.tests().size()).mapToObj(i -> {
                    CampaignTest test = inputs.tests().get(i);
                    return row(
                            test.key(),
                            assessment.tests().get(i).title(),
                            test.revision(),
                            Digits.moment(test.savedAt()) + ", by " + test.savedBy(),
                            TestChapter.remarks(test));
                }));
        pages.table(
                "Instruments",
                "20 Instrument|13 Kind|7 Class|8 ± (%)|16 Certificate|12 Calibrated before|12 Calibrated after|12 Change",
                inputs.instruments().all().stream()
                        .map(each -> row(
                                each.name() + (each.serialNumber() == null ? "" : ", no. " + each.serialNumber()),
                                each.kind(),
                                each.accuracyClass(),
                                each.uncertaintyPct(),
                                requireNonNullElse(each.certificate(), "–")
                                        + (each.validUntil() == null ? "" : ", valid until " + each.validUntil()),
                                each.calibratedBefore(),
                                each.calibratedAfter(),
                                each.drift())));
        pages.table(
                "Attachments",
                "3 File|1 Bytes|6 SHA-256",
                inputs.attachments().stream().map(file -> row(file.name(), file.bytes(), file.sha256())));
        Campaign campaign = inputs.campaign();
        pages.table(
                "Dates",
                "1|1",
                Stream.of(
                        row("Commissioning finished", campaign.commissionedOn()),
                        row("Trouble-free since", campaign.troubleFreeSince()),
                        row("Guarantee period ends", campaign.guaranteeEndsOn()),
                        row("Generator results certified and given", campaign.generatorResultsGivenOn()),
                        row("Test", campaign.testDate()),
                        row("Readings examined by both parties", campaign.readingsExaminedOn())));
    }

    private static void agreements(Pages pages, Campaign campaign) {
        pages.chapter("Deviations and remarks");
        List<Waiver> waivers = requireNonNullElse(campaign.waivers(), List.of());
        List<Campaign.Remark> remarks = requireNonNullElse(campaign.remarks(), List.of());
        pages.table(
                "Agreed deviations",
                "3 Matter|4 Document|2 Signed|8 What was agreed",
                waivers.stream()
                        .map(each -> row(
                                each.matter(),
                                each.document(),
                                each.signedOn(),
                                requireNonNullElse(each.text(), "")
                                        + (each.agreedPeakPct() == null
                                                ? ""
                                                : " The best point stands for " + each.agreedPeakPct() + " %."))));
        pages.table(
                "Remarks",
                "1 By|1 Kind|7 Text",
                remarks.stream().map(each -> row(each.party(), each.dissent() ? "Dissent" : "Remark", each.text())));
        pages.text(((waivers.isEmpty() ? "No deviation is recorded as agreed. " : "")
                        + (remarks.isEmpty() ? "No party has made a remark." : ""))
                .strip());
        pages.chapter("Signatures");
        pages.blocks.add(new Block.Grid(
                "",
                Pages.columns("3 For|6 Name and position|5 Signature|3 Date"),
                Stream.concat(
                                Stream.of(
                                        row("Purchaser", requireNonNullElse(campaign.purchaser(), ""), "", ""),
                                        row("Supplier", requireNonNullElse(campaign.supplier(), ""), "", ""),
                                        row("Test agency", requireNonNullElse(campaign.agency(), ""), "", "")),
                                Stream.ofNullable(campaign.witnesses())
                                        .flatMap(List::stream)
                                        .map(each -> row(
                                                "Witness for the "
                                                        + Digits.words(each.party())
                                                                .toLowerCase(Locale.ROOT),
                                                each.name() + "\n" + requireNonNullElse(each.position(), ""),
                                                "",
                                                "")))
                        .toList(),
                Integer.MAX_VALUE,
                "signatures"));
    }
}

package org.hydroeta.server.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.engine.campaign.FieldTest;
import org.hydroeta.engine.campaign.Instrument;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.input.Fault;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.method.Method;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.workbook.Binder;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** One workbook for a campaign's instruments and tests. It lands whole or not at all. */
@Service
class CampaignBook {
    private static final String NOTE =
            "Fill in each test's sheets, and leave the grey names as they are. A test that stays empty is passed over.";

    public record Contents(
            @Field(label = "Campaign", help = "Leave it as it is.")
            String campaign,

            @Field(label = "This download", max = 100, help = "Leave it as it is.")
            String download,

            @Field(label = "Instruments' revision", byDefault = "0", help = "Leave it as it is.")
            int revision,

            @Field(
                    label = "Tests",
                    max = 100,
                    help = "Each has sheets of its own. For another test, download the workbook again with it added.")
            @Nullable
            List<Entry> tests,

            @Field(label = "Instruments", max = 200, help = "Dates as dates, or as 2026-03-31.") @Nullable
            List<Instrument> instruments) {}

    public record Entry(
            @Field(label = "Key", min = 1, max = 64) String key,
            @Field(label = "Method") String method,

            @Field(label = "Revision", min = 0, byDefault = "0")
            int revision,

            @Field(label = "Of another unit", min = 1, max = 100) @Nullable
            String ofUnit,

            @Field(label = "Retest", byDefault = "false") boolean retest,

            @Field(label = "Reached full opening", byDefault = "false")
            boolean fullOpening) {
        public Entry {
            Edit.requireKey(key);
            TestInput.method(method);
        }
    }

    /** What an upload did. {@code saved} got a new revision; {@code newer} were not touched in the workbook, and have since been changed elsewhere. */
    record BookReport(
            List<CampaignTest> saved,
            List<String> unchanged,
            List<String> newer,
            List<String> empty,
            boolean instrumentsSaved) {}

    private final Campaigns campaigns;
    private final Tests tests;

    CampaignBook(Campaigns campaigns, Tests tests) {
        this.campaigns = campaigns;
        this.tests = tests;
    }

    /** With empty sheets for the methods in {@code add}; for a campaign without tests, those that its guarantees need. */
    byte[] write(String key, List<String> add) throws IOException {
        var entries = new ArrayList<Entry>();
        var parts = new ArrayList<Binder.Part>();
        for (CampaignTest stored : tests.all(key)) {
            FieldTest test = stored.bound();
            entries.add(new Entry(
                    stored.key(),
                    stored.method(),
                    stored.revision(),
                    stored.ofUnit(),
                    stored.retest(),
                    stored.fullOpening()));
            parts.add(part(
                    stored.key(),
                    test.method(),
                    stored.simulated() ? "These readings are simulated." : "",
                    test.input()));
        }
        for (String name : add.isEmpty() && entries.isEmpty() ? needed(campaigns.get(key)) : add) {
            String free = IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> n == 1 ? name : name + "-" + n)
                    .filter(each -> entries.stream().noneMatch(entry -> entry.key.equals(each)))
                    .findFirst()
                    .orElseThrow();
            entries.add(new Entry(free, name, 0, null, false, false));
            parts.add(part(free, TestInput.method(name), "", null));
        }
        Fields.require(entries.size() <= Tests.MOST_TESTS, "add", "A campaign holds at most 100 tests. Add fewer.");
        InstrumentList instruments = campaigns.instruments(key);
        parts.add(
                0,
                new Binder.Part(
                        "",
                        campaigns.get(key).title(),
                        NOTE,
                        Contents.class,
                        new Contents(
                                key,
                                "no. " + UUID.randomUUID(),
                                requireNonNull(instruments.revision()),
                                entries,
                                instruments.all())));
        return Binder.write(parts);
    }

    private static Binder.Part part(String key, Method<?, ?> method, String note, @Nullable Record input) {
        return new Binder.Part(key, method.title() + ": " + key, note, method.input(), input);
    }

    private static List<String> needed(Campaign campaign) {
        return Stream.concat(
                        campaign.efficiencies().stream()
                                .map(guarantee ->
                                        guarantee.subject() == Subject.UNIT ? Subject.TURBINE : guarantee.subject())
                                .distinct()
                                .map(subject -> subject.electrical() ? "loss-summation" : "turbine-efficiency"),
                        Stream.ofNullable(campaign.cycle()).map(cycle -> "cycle-efficiency"))
                .toList();
    }

    /** What is still as it was downloaded is passed over, so an old workbook does not undo a colleague's newer work. */
    @Transactional
    BookReport read(String key, byte[] file, Caller caller) {
        campaigns.hold(key);
        var binder = new Binder(file);
        String other = "This is not a campaign's workbook. Download this campaign's, and fill that in.";
        Contents contents = binder.use("", Contents.class, other, found -> checked(found, key))
                .orElseThrow(() -> new InvalidInputException("", other));
        var report = new BookReport(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                saveInstruments(key, contents, caller.name()));
        var faults = new ArrayList<Fault>();
        binder.scopes().stream()
                .filter(scope -> Stream.ofNullable(contents.tests)
                        .flatMap(List::stream)
                        .noneMatch(entry -> entry.key.equals(scope)))
                .forEach(
                        scope -> faults.add(
                                new Fault(
                                        "tests",
                                        "The test " + Quotes.of(scope)
                                                + " has sheets, but no row in the sheet \"Tests\". Put the row back, or remove its sheets.")));
        for (Entry entry : requireNonNullElse(contents.tests, List.<Entry>of())) {
            try {
                readTest(contents, binder, entry, caller, report);
            } catch (InvalidInputException invalid) {
                invalid.faults().forEach(fault -> faults.add(fault.under("tests." + entry.key)));
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return report;
    }

    private static Contents checked(Contents contents, String key) {
        Fields.require(
                contents.campaign.equals(key),
                "campaign",
                "This workbook is for the campaign " + Quotes.of(contents.campaign) + ". Upload it there.");
        var keys = new HashSet<String>();
        Fields.each("tests", requireNonNullElse(contents.tests, List.of()), (entry, i) -> {
            Fields.require(keys.add(entry.key), "key", "Another row has this key. Keep one.");
            return entry;
        });
        return contents;
    }

    private static String conflict(String what) {
        return what
                + " changed both here and, since this download, elsewhere. Download the workbook again, and repeat your change.";
    }

    private boolean saveInstruments(String key, Contents contents, String by) {
        var sent = new InstrumentList(null, contents.instruments, contents.download);
        InstrumentList latest = campaigns.instruments(key);
        boolean ours =
                requireNonNull(latest.revision()) == contents.revision || contents.download.equals(latest.workbook());
        if (latest.all().equals(sent.all())
                || (!ours && campaigns.instruments(key, contents.revision).all().equals(sent.all()))) {
            return false;
        }
        Fields.require(ours, "instruments", conflict("Sheet \"Instruments\": they were"));
        campaigns.put(new Edit(key, null, by), sent);
        return true;
    }

    private void readTest(Contents contents, Binder binder, Entry entry, Caller caller, BookReport report) {
        Method<?, ?> method = TestInput.method(entry.method);
        Optional<CampaignTest> latest = tests.find(contents.campaign, entry.key, null);
        Optional<CampaignTest> downloaded = tests.find(contents.campaign, entry.key, entry.revision);
        Optional<Tests.Checked> checked = binder.use(
                entry.key,
                method.input(),
                "The test " + Quotes.of(entry.key)
                        + " has no sheets. Download the workbook again with it added, or remove its row.",
                input -> Tests.Checked.of(
                        new FieldTest(entry.key, method, input, entry.ofUnit, entry.retest, entry.fullOpening),
                        downloaded.filter(CampaignTest::simulated).isPresent()));
        Predicate<CampaignTest> same =
                stored -> stored.bound().equals(checked.orElseThrow().test());
        boolean ours = latest.map(
                        stored -> stored.revision() == entry.revision || contents.download.equals(stored.workbook()))
                .orElse(entry.revision == 0);
        if (checked.isEmpty()) {
            report.empty.add(entry.key);
        } else if (latest.filter(same).isPresent()) {
            report.unchanged.add(entry.key);
        } else if (!ours && downloaded.filter(same).isPresent()) {
            report.newer.add(entry.key);
        } else {
            Fields.require(ours, "", conflict("The test " + Quotes.of(entry.key) + " was"));
            tests.requireRevisable(contents.campaign, checked.get().test(), caller);
            report.saved.add(tests.put(
                            contents.campaign,
                            new Edit(entry.key, null, caller.name()),
                            null,
                            checked.get(),
                            contents.download)
                    .value()
                    .listed());
        }
    }
}

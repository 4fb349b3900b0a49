package org.hydroeta.server.campaign;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hydroeta.engine.campaign.FieldTest;
import org.hydroeta.engine.campaign.TestEvidence;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.Revision;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.api.Unbound;
import org.hydroeta.server.workbook.MethodInputs;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Keeps a campaign's tests. One that its method refuses is not stored, so the last good revision stays. */
@Service
public class Tests {
    private static final String PART = "tests/";
    static final int MOST_TESTS = 100;
    private static final int MOST_BYTES = 24 << 20;

    private final Parts parts;
    private final PartRepository repository;
    private final JsonMapper json;

    /** A test that its method has taken. */
    record Checked(FieldTest test, boolean simulated, List<String> failedChecks) {
        static Checked of(FieldTest test, boolean simulated) {
            return new Checked(
                    test,
                    simulated || MethodInputs.isExample(test.method(), test.input()),
                    TestEvidence.of(test).failed().stream()
                            .map(check -> check.subject() + ". " + check.finding())
                            .toList());
        }
    }

    Tests(Parts parts, PartRepository repository, JsonMapper json) {
        this.parts = parts;
        this.repository = repository;
        this.json = json;
    }

    List<CampaignTest> all(String campaign) {
        return repository.findTests(parts.row(campaign).key).stream()
                .map(row -> row.read(json, CampaignTest.class).content())
                .toList();
    }

    Optional<CampaignTest> find(String campaign, String key, @Nullable Integer revision) {
        return parts.find(campaign, PART + key, revision, CampaignTest.class).map(Revision::content);
    }

    CampaignTest get(String campaign, String key, @Nullable Integer revision) {
        return find(campaign, key, revision)
                .orElseThrow(() -> ProblemException.notFound("such test or revision as", key));
    }

    /** A withdrawal has no {@code test}. */
    record TestRevision(
            int revision,
            Instant savedAt,
            String savedBy,
            @Nullable CampaignTest test) {}

    Paged<TestRevision> revisions(String campaign, String key, Paging paging) {
        return paging.of(repository.findByCampaignAndPartOrderByRevisionDesc(
                        parts.row(campaign).key, PART + key, paging.request()))
                .map(row -> {
                    Revision<CampaignTest> saved = row.read(json, CampaignTest.class);
                    return new TestRevision(
                            saved.revision(),
                            saved.savedAt(),
                            saved.savedBy(),
                            row.withdrawn() ? null : saved.content().listed());
                });
    }

    @Transactional
    public Edit.Saved<CampaignTest> put(String campaign, Edit edit, TestInput sent) {
        FieldTest test = sent.as(edit.key());
        return put(
                campaign,
                edit,
                sent.revision(),
                InvalidInputException.under("input", () -> Checked.of(test, sent.simulated())),
                null);
    }

    @Transactional
    Edit.Saved<CampaignTest> put(
            String campaign, Edit edit, @Nullable Integer basedOn, Checked checked, @Nullable String workbook) {
        CampaignRow locked = parts.lock(campaign);
        FieldTest test = checked.test;
        Optional<CampaignTest> latest = find(campaign, test.key(), null);
        edit.check(null, basedOn, latest.map(CampaignTest::revision).orElse(0));
        if (latest.filter(stored -> stored.simulated() == checked.simulated
                        && stored.bound().equals(test))
                .isPresent()) {
            return new Edit.Saved<>(latest.get(), latest.get().revision(), false);
        }
        var stored = new CampaignTest(
                test.key(),
                parts.next(campaign, PART + test.key()),
                Instant.now(),
                edit.by(),
                test.method().name(),
                test.ofUnit(),
                test.retest(),
                test.fullOpening(),
                checked.simulated,
                checked.failedChecks,
                workbook,
                Unbound.of(test.input()));
        parts.add(locked, PART + test.key(), stored, edit.by());
        if (repository.holdsTooMuch(campaign, MOST_TESTS, MOST_BYTES)) {
            throw new ProblemException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "A campaign holds at most 100 tests, of 24 MB together. Withdraw some, or shorten their traces.");
        }
        return new Edit.Saved<>(stored, stored.revision(), latest.isEmpty());
    }

    /** To turn a test into one of another kind, or of another unit, would withdraw it. */
    void requireRevisable(String campaign, FieldTest test, Caller caller) {
        if (caller.role() == Role.CONTRACTOR
                && find(campaign, test.key(), null)
                        .filter(stored -> !stored.method().equals(test.method().name())
                                || !Objects.equals(stored.ofUnit(), test.ofUnit()))
                        .isPresent()) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN,
                    "A contractor cannot change the method or the unit of the test " + Quotes.of(test.key())
                            + ". Add yours under another key, or ask an engineer to withdraw this one.");
        }
    }

    @Transactional
    void withdraw(String campaign, String key, String by) {
        parts.add(parts.lock(campaign), PART + get(campaign, key, null).key(), null, by);
    }
}

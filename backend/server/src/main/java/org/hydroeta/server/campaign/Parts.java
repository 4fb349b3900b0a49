package org.hydroeta.server.campaign;

import java.util.Optional;
import org.hydroeta.engine.input.Records;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Revision;
import org.hydroeta.server.revision.RevisionRow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The revisions of a campaign's parts. A change takes the campaign's lock, and counts as a change of the whole. */
@Component
class Parts {
    static final String CAMPAIGN = "campaign";

    private final CampaignRepository campaigns;
    private final PartRepository parts;
    private final JsonMapper json;

    Parts(CampaignRepository campaigns, PartRepository parts, JsonMapper json) {
        this.campaigns = campaigns;
        this.parts = parts;
        this.json = json;
    }

    CampaignRow row(String campaign) {
        return campaigns.findById(campaign).orElseThrow(() -> ProblemException.notFound("campaign", campaign));
    }

    CampaignRow lock(String campaign) {
        return campaigns.findLockedByKey(campaign).orElseThrow(() -> ProblemException.notFound("campaign", campaign));
    }

    /** At a revision, or at its latest. Absent if it was withdrawn then. */
    <T> Optional<Revision<T>> find(String campaign, String part, @Nullable Integer revision, Class<T> type) {
        return (revision == null
                        ? parts.findFirstByCampaignAndPartOrderByRevisionDesc(campaign, part)
                        : parts.findByCampaignAndPartAndRevision(campaign, part, revision))
                .filter(row -> !row.withdrawn())
                .map(row -> row.read(json, type));
    }

    <T> Paged<Revision<T>> revisions(String campaign, String part, Paging paging, Class<T> type) {
        return paging.of(parts.findByCampaignAndPartOrderByRevisionDesc(row(campaign).key, part, paging.request()))
                .map(row -> row.read(json, type));
    }

    int next(String campaign, String part) {
        return 1
                + parts.findFirstByCampaignAndPartOrderByRevisionDesc(campaign, part)
                        .map(RevisionRow::revision)
                        .orElse(0);
    }

    /** Gives the new revision's number. Without content, the part is withdrawn. */
    int add(CampaignRow locked, String part, @Nullable Record content, String by) {
        var row = new PartRow();
        row.campaign = locked.key;
        row.part = part;
        int number = next(locked.key, part);
        row.fill(number, json.writeValueAsString(content), by);
        parts.save(row);
        locked.changes++;
        return number;
    }

    /** Saves a record that carries the {@code revision} that it is based on. One that changes nothing makes no revision. */
    @SuppressWarnings("unchecked")
    <T extends Record> Edit.Saved<T> put(
            CampaignRow locked, String part, Edit edit, @Nullable Integer basedOn, T sent) {
        Optional<Revision<T>> latest = find(locked.key, part, null, (Class<T>) sent.getClass());
        int number = latest.map(Revision::revision).orElse(0);
        edit.check(null, basedOn, number);
        if (latest.isEmpty() || !latest.get().content().equals(Records.with(sent, "revision", number))) {
            number = add(locked, part, Records.with(sent, "revision", number + 1), edit.by());
        }
        return new Edit.Saved<>(Records.with(sent, "revision", number), number, latest.isEmpty());
    }
}

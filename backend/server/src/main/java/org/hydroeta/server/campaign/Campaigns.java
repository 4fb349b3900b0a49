package org.hydroeta.server.campaign;

import java.util.List;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Records;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.Revision;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Keeps campaigns, with their instruments and station data. */
@Service
public class Campaigns {
    private static final String INSTRUMENTS = "instruments";
    private static final String STATION = "station";

    private final CampaignRepository campaigns;
    private final Parts parts;
    private final Units units;
    private final Plants plants;

    Campaigns(CampaignRepository campaigns, Parts parts, Units units, Plants plants) {
        this.campaigns = campaigns;
        this.parts = parts;
        this.units = units;
        this.plants = plants;
    }

    public Campaign get(String key) {
        return get(key, null);
    }

    Campaign get(String key, @Nullable Integer revision) {
        return parts.find(key, Parts.CAMPAIGN, revision, Campaign.class)
                .orElseThrow(() -> ProblemException.notFound(
                        revision == null ? "campaign" : "revision " + revision + " of the campaign", key))
                .content();
    }

    public boolean exists(String key) {
        return campaigns.existsById(key);
    }

    /** Rises with every change to any of its parts. */
    public int changes(String key) {
        return parts.row(key).changes;
    }

    /** Holds off every change until the caller's transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void hold(String key) {
        parts.lock(key);
    }

    public Paged<Campaign> list(Paging paging, Caller caller) {
        return paging.of(
                        caller.role() == Role.CONTRACTOR
                                ? campaigns.findByKeyInOrderByKey(caller.campaigns(), paging.request())
                                : campaigns.findAllByOrderByKey(paging.request()))
                .map(row -> get(row.key));
    }

    Paged<Revision<Campaign>> revisions(String key, Paging paging) {
        return parts.revisions(key, Parts.CAMPAIGN, paging, Campaign.class);
    }

    @Transactional
    public Edit.Saved<Campaign> put(Edit edit, Campaign sent) {
        Unit unit = Fields.needed(
                units.find(sent.unit()).orElse(null),
                "unit",
                "There is no unit " + Quotes.of(sent.unit()) + ". Create it first.");
        Fields.require(
                sent.key() == null || sent.key().equals(edit.key()),
                "key",
                "Differs from the key in the address. Leave it out.");
        campaigns.reserve(edit.key(), unit.key());
        CampaignRow row = parts.lock(edit.key());
        row.unit = unit.key();
        return parts.put(row, Parts.CAMPAIGN, edit, sent.revision(), Records.with(sent, "key", edit.key()));
    }

    @Transactional
    public void delete(String key) {
        try {
            campaigns.delete(parts.lock(key));
            campaigns.flush();
        } catch (DataIntegrityViolationException issued) {
            throw new ProblemException(
                    HttpStatus.CONFLICT, "A report of this campaign has been issued, so it is kept.");
        }
    }

    InstrumentList instruments(String key) {
        return instruments(key, null);
    }

    InstrumentList instruments(String key, @Nullable Integer revision) {
        return parts.find(parts.row(key).key, INSTRUMENTS, revision, InstrumentList.class)
                .map(Revision::content)
                .orElse(new InstrumentList(0, null, null));
    }

    @Transactional
    public Edit.Saved<InstrumentList> put(Edit edit, InstrumentList sent) {
        return parts.put(parts.lock(edit.key()), INSTRUMENTS, edit, sent.revision(), sent);
    }

    Station station(String key) {
        Campaign campaign = get(key);
        Unit unit = units.get(campaign.unit());
        return Station.of(
                parts.find(key, STATION, null, StationAnswers.class)
                        .map(Revision::content)
                        .orElse(new StationAnswers(0, List.of())),
                campaign,
                unit,
                plants.get(unit.plant()));
    }

    @Transactional
    Station put(Edit edit, StationAnswers sent) {
        parts.put(parts.lock(edit.key()), STATION, edit, sent.revision(), sent);
        return station(edit.key());
    }
}

package org.hydroeta.server.campaign;

import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Reads all parts of a campaign as they were at one moment. */
@Service
public class Snapshots {
    private final Campaigns campaigns;
    private final Tests tests;
    private final Attachments attachments;
    private final Units units;
    private final Plants plants;

    Snapshots(Campaigns campaigns, Tests tests, Attachments attachments, Units units, Plants plants) {
        this.campaigns = campaigns;
        this.tests = tests;
        this.attachments = attachments;
        this.units = units;
        this.plants = plants;
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public Snapshot of(String key) {
        Campaign campaign = campaigns.get(key);
        Unit unit = units.get(campaign.unit());
        return new Snapshot(
                campaigns.changes(key),
                campaign,
                unit,
                plants.get(unit.plant()),
                campaigns.station(key),
                campaigns.instruments(key),
                tests.all(key),
                attachments.all(key));
    }
}

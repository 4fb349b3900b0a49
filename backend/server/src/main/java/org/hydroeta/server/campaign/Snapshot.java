package org.hydroeta.server.campaign;

import java.util.List;
import org.hydroeta.engine.campaign.Campaign;
import org.hydroeta.engine.campaign.Dossier;
import org.hydroeta.server.plant.Plant;
import org.hydroeta.server.plant.Unit;

/** Everything of a campaign at one moment. An evaluation keeps it, and an issued report states its SHA-256. */
public record Snapshot(
        int changes,
        Campaign campaign,
        Unit unit,
        Plant plant,
        Station station,
        InstrumentList instruments,
        List<CampaignTest> tests,
        List<Attachment> attachments) {

    public Dossier dossier() {
        return new Dossier(
                campaign,
                unit.generator(),
                instruments.all(),
                tests.stream().map(CampaignTest::bound).toList());
    }

    public boolean simulated() {
        return campaign.simulated() || tests.stream().anyMatch(CampaignTest::simulated);
    }
}

package org.hydroeta.server.campaign;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "campaign")
class CampaignRow {
    @Id
    String key;

    String unit;

    int changes;
}

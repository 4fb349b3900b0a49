package org.hydroeta.server.campaign;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hydroeta.server.revision.RevisionRow;

@Entity
@Table(name = "campaign_revision")
class PartRow extends RevisionRow {
    String campaign;

    String part;
}

package org.hydroeta.server.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hydroeta.server.revision.RevisionRow;

@Entity
@Table(name = "plant_revision")
class PlantRevisionRow extends RevisionRow {

    String plant;
}

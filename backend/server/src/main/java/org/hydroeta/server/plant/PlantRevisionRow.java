package org.hydroeta.server.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "plant_revision")
class PlantRevisionRow extends RevisionRow {

    String plant;
}

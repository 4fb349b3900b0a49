package org.hydroeta.server.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "unit_revision")
class UnitRevisionRow extends RevisionRow {

    String unit;
}

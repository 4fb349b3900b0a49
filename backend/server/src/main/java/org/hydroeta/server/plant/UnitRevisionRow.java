package org.hydroeta.server.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hydroeta.server.revision.RevisionRow;

@Entity
@Table(name = "unit_revision")
class UnitRevisionRow extends RevisionRow {

    String unit;
}

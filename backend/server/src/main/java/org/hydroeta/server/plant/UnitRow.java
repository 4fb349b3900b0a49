package org.hydroeta.server.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "unit")
class UnitRow {

    @Id
    String key;

    String plant;

    /** The latest; 0 only inside the transaction that creates the unit. */
    int revision;
}

package org.hydroeta.server.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "plant")
class PlantRow {

    @Id
    String key;

    /** The latest; 0 only inside the transaction that creates the plant. */
    int revision;
}

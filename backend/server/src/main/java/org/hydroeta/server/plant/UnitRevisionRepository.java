package org.hydroeta.server.plant;

import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface UnitRevisionRepository extends JpaRepository<UnitRevisionRow, Long> {

    Optional<UnitRevisionRow> findFirstByUnitOrderByRevisionDesc(String unit);

    Optional<UnitRevisionRow> findByUnitAndRevision(String unit, int revision);

    Page<UnitRevisionRow> findByUnitOrderByRevisionDesc(String unit, Pageable page);

    @Query(
            "select r from UnitRevisionRow r join UnitRow u on u.key = r.unit and u.revision = r.revision order by u.plant, u.key")
    Page<UnitRevisionRow> findLatest(Pageable page);
}

package org.hydroeta.server.plant;

import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface PlantRevisionRepository extends JpaRepository<PlantRevisionRow, Long> {

    Optional<PlantRevisionRow> findFirstByPlantOrderByRevisionDesc(String plant);

    Page<PlantRevisionRow> findByPlantOrderByRevisionDesc(String plant, Pageable page);

    @Query(
            "select r from PlantRevisionRow r join PlantRow p on p.key = r.plant and p.revision = r.revision order by p.key")
    Page<PlantRevisionRow> findLatest(Pageable page);
}

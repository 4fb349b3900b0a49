package org.hydroeta.server.study;

import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface StudyRepository extends JpaRepository<StudyRow, UUID> {
    Page<StudyRow> findByUnitOrderByCreatedAtDesc(String unit, Pageable page);

    Page<StudyRow> findByPlantAndUnitIsNullOrderByCreatedAtDesc(String plant, Pageable page);
}

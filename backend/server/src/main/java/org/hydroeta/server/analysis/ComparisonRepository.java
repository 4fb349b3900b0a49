package org.hydroeta.server.analysis;

import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface ComparisonRepository extends JpaRepository<ComparisonRow, UUID> {

    Page<ComparisonRow.Head> findByUnitOrderByCreatedAtDesc(String unit, Pageable page);
}

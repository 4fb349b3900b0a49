package org.hydroeta.server.analysis;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;

interface AnalysisRepository extends JpaRepository<AnalysisRow, UUID> {

    Page<AnalysisRow> findByUnitOrderByCreatedAtDesc(String unit, Pageable page);

    Optional<AnalysisRow> findFirstByUnitAndWholeHistoryIsTrueOrderByCreatedAtDesc(String unit);

    @NativeQuery("select performance::text from analysis_detail where analysis = :id")
    String findPerformance(UUID id);

    @Modifying
    @NativeQuery("insert into analysis_detail values (:id, cast(:performance as jsonb))")
    void savePerformance(UUID id, String performance);
}

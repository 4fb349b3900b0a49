package org.hydroeta.server.plant;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;

interface UnitRepository extends JpaRepository<UnitRow, String> {

    /** Gives two editors who create one unit at once a row to queue on. */
    @Modifying
    @NativeQuery("insert into unit values (:key, :plant, 0) on conflict do nothing")
    void reserve(String key, String plant);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<UnitRow> findLockedByKey(String key);

    List<UnitRow> findByPlantOrderByKey(String plant);

    long countByPlant(String plant);
}

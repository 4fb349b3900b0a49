package org.hydroeta.server.plant;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;

interface PlantRepository extends JpaRepository<PlantRow, String> {

    /** Gives two editors who create one plant at once a row to queue on. */
    @Modifying
    @NativeQuery("insert into plant values (:key, 0) on conflict do nothing")
    void reserve(String key);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<PlantRow> findLockedByKey(String key);
}

package org.hydroeta.server.campaign;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;

interface CampaignRepository extends JpaRepository<CampaignRow, String> {

    /** Gives two editors who create one campaign at once a row to queue on. */
    @Modifying
    @NativeQuery("insert into campaign values (:key, :unit, 0) on conflict do nothing")
    void reserve(String key, String unit);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<CampaignRow> findLockedByKey(String key);

    Page<CampaignRow> findAllByOrderByKey(Pageable page);

    Page<CampaignRow> findByKeyInOrderByKey(Collection<String> keys, Pageable page);
}

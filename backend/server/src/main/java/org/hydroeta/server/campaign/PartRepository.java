package org.hydroeta.server.campaign;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.NativeQuery;

interface PartRepository extends JpaRepository<PartRow, Long> {
    String LIVE_TESTS =
            " from campaign_revision r where campaign = :campaign and part like 'tests/%' and content <> 'null'"
                    + " and revision = (select max(revision) from campaign_revision where campaign = r.campaign and part = r.part)";

    Optional<PartRow> findFirstByCampaignAndPartOrderByRevisionDesc(String campaign, String part);

    Optional<PartRow> findByCampaignAndPartAndRevision(String campaign, String part, int revision);

    Page<PartRow> findByCampaignAndPartOrderByRevisionDesc(String campaign, String part, Pageable page);

    @NativeQuery("select *" + LIVE_TESTS + " order by part")
    List<PartRow> findTests(String campaign);

    @NativeQuery("select count(*) > :mostTests or coalesce(sum(octet_length(cast(content as text))), 0) > :mostBytes"
            + LIVE_TESTS)
    boolean holdsTooMuch(String campaign, int mostTests, int mostBytes);
}

package org.hydroeta.server.job;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * The job table. Each change of status is one conditional update, so a cancel and an ending that meet, or two instances
 * that take up one job, cannot both win.
 */
@Repository
class JobTable {

    /** One try at a job. Only the latest try may report on it. */
    record Attempt(UUID id, int attempts, String kind, String unit, String request, String createdBy) {}

    private static final String OURS = " where id = :id and attempts = :attempts and status = 'RUNNING'";

    /** Of one user, so that workers are left for the others. */
    private static final int MOST_RUNNING = 2;

    private final JdbcClient jdbc;

    JobTable(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Job insert(String kind, String unit, @Nullable String campaign, String request, String by) {
        return jdbc.sql("""
                insert into job (id, kind, unit, campaign, request, status, progress, attempts, created_at, created_by)
                values (?, ?, ?, ?, ?::jsonb, 'QUEUED', 0, 0, now(), ?) returning *""")
                .param(UUID.randomUUID())
                .param(kind)
                .param(unit)
                .param(campaign)
                .param(request)
                .param(by)
                .query(Job.class)
                .single();
    }

    Optional<Job> find(UUID id) {
        return jdbc.sql("select * from job where id = ?")
                .param(id)
                .query(Job.class)
                .optional();
    }

    /** One user's submissions and starts take turns from here to the end of the transaction. */
    private void lock(String user) {
        jdbc.sql("select 1 from pg_advisory_xact_lock(hashtext('job'), hashtext(?))")
                .param(user)
                .query()
                .singleValue();
    }

    long unendedOf(String user) {
        lock(user);
        return jdbc.sql("select count(*) from job where created_by = ? and status in ('QUEUED', 'RUNNING')")
                .param(user)
                .query(Long.class)
                .single();
    }

    /** The job that has waited longest for one of this user's to end. */
    Optional<UUID> nextOf(String user) {
        return jdbc.sql("select id from job where created_by = ? and status = 'QUEUED' order by created_at limit 1")
                .param(user)
                .query(UUID.class)
                .optional();
    }

    /** Empty if it has ended, or must wait for its user's others. One that is already running here lost its worker, and starts again. */
    @Transactional
    Optional<Attempt> start(UUID id) {
        jdbc.sql("select created_by from job where id = ?")
                .param(id)
                .query(String.class)
                .optional()
                .ifPresent(this::lock);
        return jdbc.sql("""
                update job set status = 'RUNNING', progress = 0, attempts = attempts + 1
                where id = ? and (status = 'RUNNING' or status = 'QUEUED'
                    and (select count(*) from job other where other.created_by = job.created_by and other.status = 'RUNNING') < ?)
                returning *""").params(id, MOST_RUNNING).query(Attempt.class).optional();
    }

    void cancel(UUID id) {
        jdbc.sql(
                        "update job set status = 'CANCELLED', ended_at = now() where id = ? and status in ('QUEUED', 'RUNNING')")
                .param(id)
                .update();
    }

    /** In a transaction of its own, since the work may be inside a long read-only one. */
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    boolean progress(Attempt attempt, double progress) {
        return update(attempt, "progress = :value", progress);
    }

    /** Stores the result only if the job is still this attempt's, and both or neither. */
    @Transactional
    void succeed(Attempt attempt, String resultUrl, Runnable storeResult) {
        if (update(attempt, "status = 'SUCCEEDED', progress = 1, ended_at = now(), result_url = :value", resultUrl)) {
            storeResult.run();
        }
    }

    void fail(Attempt attempt, String error) {
        update(attempt, "status = 'FAILED', ended_at = now(), error = :value", error);
    }

    private boolean update(Attempt attempt, String changes, Object value) {
        return jdbc.sql("update job set " + changes + OURS)
                        .param("id", attempt.id())
                        .param("attempts", attempt.attempts())
                        .param("value", value)
                        .update()
                == 1;
    }
}

package org.hydroeta.server.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hydroeta.server.ScriptedJobs;
import org.hydroeta.server.ServiceTest;
import org.hydroeta.server.analysis.AnalysisRequest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class JobTest extends ServiceTest {

    @Autowired
    private Jobs jobs;

    @Autowired
    private JdbcClient jdbc;

    @Test
    void aRunningJobShowsProgressAndStopsWhenCancelled() throws InterruptedException {
        UUID id = jobs.submit("ENDLESS", key, null, AnalysisRequest.WHOLE_HISTORY, "test")
                .id();
        await().until(() -> api.get("jobs/" + id).number("/progress") == 0.5);

        assertThat(api.post("jobs/" + id + "/cancel", "").expect(200).string("/status"))
                .isEqualTo("CANCELLED");
        assertThat(ScriptedJobs.ENDLESS_JOB_STOPPED.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(api.get("jobs/" + id).json().has("resultUrl")).isFalse();
    }

    @Test
    void aFailedJobKeepsItsReason() {
        UUID id = jobs.submit("REFUSING", key, null, AnalysisRequest.WHOLE_HISTORY, "test")
                .id();
        assertThat(awaitJob(id, "FAILED").string("/error")).isEqualTo("The reason for the failure.");
    }

    @Test
    void aJobWhoseWorkerDiedIsRunAgain() {
        api.post(history, "time,MW\n2025-01-01T00:00Z,80").expect(200);
        UUID id = UUID.randomUUID();
        jdbc.sql("""
                insert into job (id, kind, unit, request, status, progress, attempts, created_at, created_by)
                values (?, 'ANALYSIS', ?, '{"minPowerPu": 0}', 'RUNNING', 0.3, 1, now(), 'test')""").params(id, key).update();
        jdbc.sql("""
                insert into scheduled_tasks (task_name, task_instance, execution_time, picked, picked_by, last_heartbeat, version)
                values ('job', ?, now() - interval '1 hour', true, 'a dead instance', now() - interval '1 hour', 2)""").param(id.toString()).update();

        assertThat(api.get(awaitJob(id, "SUCCEEDED").string("/resultUrl")).number("/energy/generatedMwh"))
                .isEqualTo(80);
    }

    @Test
    void oneUsersJobsLeaveWorkersForOthersAndTheirQueueIsBounded() {
        List<UUID> ids = IntStream.range(0, 50)
                .mapToObj(i -> jobs.submit("ENDLESS", key, null, AnalysisRequest.WHOLE_HISTORY, key)
                        .id())
                .toList();
        assertThatThrownBy(() -> jobs.submit("ENDLESS", key, null, AnalysisRequest.WHOLE_HISTORY, key))
                .hasMessageContaining("50 jobs");
        api.post(history, "time,MW\n2025-01-01T00:00Z,80").expect(200);
        assertThat(analyse(unit, "{}").number("/energy/generatedMwh")).isEqualTo(80);
        Supplier<List<UUID>> running = () -> ids.stream()
                .filter(id -> jobs.get(id).status() == JobStatus.RUNNING)
                .toList();
        assertThat(running.get()).hasSize(2);
        jobs.cancel(running.get().get(0));
        await().until(() -> running.get().size() == 2);
        api.delete(unit).expect(204);
    }
}

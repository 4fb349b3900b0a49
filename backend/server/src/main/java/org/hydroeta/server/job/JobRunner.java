package org.hydroeta.server.job;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.exceptions.TaskInstanceException;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Outages;
import org.hydroeta.server.api.ProblemException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.json.JsonMapper;

/** Runs the jobs that db-scheduler hands out. It hands one out again if its worker dies or its database goes away. */
@Configuration
class JobRunner {

    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("job");

    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    /** A job that takes the service down with it must not do so for ever. */
    private static final int MOST_ATTEMPTS = 5;

    private static final Duration RETRY = Duration.ofSeconds(3);

    private final JobTable table;
    private final Map<String, JobKind> kinds;
    private final JsonMapper json;

    JobRunner(JobTable table, List<JobKind> kinds, JsonMapper json) {
        this.table = table;
        this.kinds = kinds.stream().collect(Collectors.toMap(JobKind::name, kind -> kind));
        this.json = json;
    }

    @Bean
    CustomTask<Void> jobTask() {
        return Tasks.custom(TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    UUID id = UUID.fromString(instance.getId());
                    table.start(id).ifPresent(attempt -> {
                        run(attempt);
                        table.nextOf(attempt.createdBy()).ifPresent(next -> wake(next, context.getSchedulerClient()));
                    });
                    boolean waits = table.find(id)
                            .filter(job -> job.status() == JobStatus.QUEUED)
                            .isPresent();
                    return waits
                            ? (done, execution) ->
                                    execution.reschedule(done, Instant.now().plus(RETRY))
                            : new CompletionHandler.OnCompleteRemove<>();
                });
    }

    private static void wake(UUID job, SchedulerClient scheduler) {
        try {
            scheduler.reschedule(TASK.instanceId(job.toString()), Instant.now());
        } catch (TaskInstanceException taken) {
            LOG.debug("A worker already has job {}", job);
        }
    }

    private void run(JobTable.Attempt attempt) {
        if (attempt.attempts() > MOST_ATTEMPTS) {
            table.fail(
                    attempt,
                    "The job was interrupted " + MOST_ATTEMPTS
                            + " times. Look in the service's log, then start it again.");
            return;
        }
        try {
            requireNonNull(kinds.get(attempt.kind()), "unknown kind of job")
                    .work()
                    .accept(new JobRun(table, attempt, json));
        } catch (CancellationException cancelled) {
            LOG.debug("Job {} was cancelled", attempt.id());
        } catch (InvalidInputException | ProblemException refused) {
            table.fail(attempt, requireNonNull(refused.getMessage()));
        } catch (RuntimeException failure) {
            if (Outages.isOutage(failure) || Thread.currentThread().isInterrupted()) {
                throw failure;
            }
            LOG.error("Job {} failed", attempt.id(), failure);
            table.fail(
                    attempt,
                    "The service failed (" + failure.getClass().getSimpleName() + "). Its log has the cause, under job "
                            + attempt.id() + ".");
        }
    }
}

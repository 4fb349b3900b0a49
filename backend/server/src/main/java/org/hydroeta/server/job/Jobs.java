package org.hydroeta.server.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import java.time.Instant;
import java.util.UUID;
import org.hydroeta.server.api.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import tools.jackson.databind.json.JsonMapper;

/** Queues jobs. */
@Service
public class Jobs {

    private static final int MOST_UNENDED = 50;

    private final JobTable table;
    private final Scheduler scheduler;
    private final JsonMapper json;

    Jobs(JobTable table, Scheduler scheduler, JsonMapper json) {
        this.table = table;
        this.scheduler = scheduler;
        this.json = json;
    }

    /** The job and its place in the queue are stored together, and a worker is woken as soon as they are. */
    @Transactional
    public Job submit(String kind, String unit, @Nullable String campaign, Record request, String by) {
        if (table.unendedOf(by) >= MOST_UNENDED) {
            throw ProblemException.tooMany(
                    "You have " + MOST_UNENDED + " jobs that have not ended. Wait for some to end.", 10);
        }
        Job job = table.insert(kind, unit, campaign, json.writeValueAsString(request), by);
        scheduler.scheduleIfNotExists(
                JobRunner.TASK.instance(job.id().toString()).scheduledTo(Instant.now()));
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                scheduler.triggerCheckForDueExecutions();
            }
        });
        return job;
    }

    Job get(UUID id) {
        return table.find(id).orElseThrow(() -> ProblemException.notFound("job", id));
    }

    Job cancel(UUID id) {
        table.cancel(id);
        Job job = get(id);
        if (job.status() != JobStatus.CANCELLED) {
            throw new ProblemException(HttpStatus.CONFLICT, "The job has already ended as " + job.status() + ".");
        }
        return job;
    }
}

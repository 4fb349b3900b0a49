package org.hydroeta.server.job;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.ProblemException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionException;
import tools.jackson.databind.json.JsonMapper;

/** Runs the jobs that db-scheduler hands out. It hands one out again if its worker dies or its database goes away. */
@Configuration
class JobRunner {

    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("job");

    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    /** A job that takes the service down with it must not do so for ever. */
    private static final int MOST_ATTEMPTS = 5;

    private final JobTable table;
    private final Map<String, JobKind> kinds;
    private final JsonMapper json;

    JobRunner(JobTable table, List<JobKind> kinds, JsonMapper json) {
        this.table = table;
        this.kinds = kinds.stream().collect(Collectors.toMap(JobKind::name, kind -> kind));
        this.json = json;
    }

    @Bean
    OneTimeTask<Void> jobTask() {
        return Tasks.oneTime(TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofSeconds(5)))
                .onDeadExecutionRevive()
                .execute((instance, context) ->
                        table.start(UUID.fromString(instance.getId())).ifPresent(this::run));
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
        } catch (DataAccessResourceFailureException | TransientDataAccessException | TransactionException passing) {
            throw passing;
        } catch (RuntimeException failure) {
            LOG.error("Job {} failed", attempt.id(), failure);
            table.fail(
                    attempt,
                    "The service failed (" + failure.getClass().getSimpleName() + "). Its log has the cause, under job "
                            + attempt.id() + ".");
        }
    }
}

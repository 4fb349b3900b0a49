package org.hydroeta.server.job;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import tools.jackson.databind.json.JsonMapper;

/** What running work knows of its job, and how it reports. */
public final class JobRun {

    private static final long REPORT_EVERY_NANOS = Duration.ofMillis(200).toNanos();

    private final JobTable table;
    private final JobTable.Attempt attempt;
    private final JsonMapper json;
    private long reportedAt = System.nanoTime();

    JobRun(JobTable table, JobTable.Attempt attempt, JsonMapper json) {
        this.table = table;
        this.attempt = attempt;
        this.json = json;
    }

    public String unit() {
        return attempt.unit();
    }

    public <T> T request(Class<T> type) {
        return json.readValue(attempt.request(), type);
    }

    /** Cheap enough to call for every block. It ends the work, by throwing, once the job has been cancelled. */
    public void progress(double share) {
        if (System.nanoTime() - reportedAt >= REPORT_EVERY_NANOS) {
            reportedAt = System.nanoTime();
            if (!table.progress(attempt, share)) {
                throw new CancellationException();
            }
        }
    }

    /** Ends the job. {@code storeResult} runs in the same transaction, and not at all if the job was cancelled. */
    public void succeed(String resultUrl, Runnable storeResult) {
        table.succeed(attempt, resultUrl, storeResult);
    }
}

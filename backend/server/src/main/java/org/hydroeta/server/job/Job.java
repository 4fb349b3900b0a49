package org.hydroeta.server.job;

import java.net.URI;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

/**
 * A job as the API shows it.
 *
 * @param progress from 0 to 1
 */
public record Job(
        UUID id,
        String kind,
        String unit,
        @Nullable String campaign,
        JobStatus status,
        double progress,
        @Nullable String resultUrl,
        @Nullable String error,
        Instant createdAt,
        @Nullable Instant endedAt) {

    /** The answer to the request that started it. */
    public ResponseEntity<Job> accepted() {
        return ResponseEntity.accepted()
                .location(URI.create(JobController.PATH + "/" + id))
                .body(this);
    }
}

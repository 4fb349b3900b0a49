package org.hydroeta.server.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How much history a unit has. */
public record HistoryExtent(
        long samples,
        @Nullable Instant firstSampleAt,
        @Nullable Instant lastSampleAt) {}

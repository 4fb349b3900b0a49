package org.hydroeta.server.analysis;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hydroeta.engine.history.Efficiency;
import org.hydroeta.engine.history.Energy;
import org.hydroeta.engine.history.Hours;

/**
 * An analysis in a list.
 *
 * @param changes what has changed since; empty while it is {@code current}
 */
public record AnalysisEntry(
        UUID id,
        String unit,
        Instant createdAt,
        AnalysisRequest request,
        Origin origin,
        boolean current,
        List<Origin.Change> changes,
        Instant from,
        Instant to,
        Hours hours,
        Energy energy,
        Efficiency efficiency) {}

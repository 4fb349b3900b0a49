package org.hydroeta.server.analysis;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hydroeta.engine.history.Efficiency;
import org.hydroeta.engine.history.Energy;
import org.hydroeta.engine.history.Histogram;
import org.hydroeta.engine.history.Hours;
import org.hydroeta.engine.history.LimitHours;
import org.hydroeta.engine.history.Performance;

/**
 * An analysis's result. Only {@code current} and {@code changes} ever differ from one reading to the next.
 *
 * @param changes what has changed since; empty while it is {@code current}
 */
record Analysis(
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
        Efficiency efficiency,
        List<LimitHours> hoursPastLimits,
        Histogram histogram,
        List<Performance.MonthFigures> months,
        List<String> warnings) {

    static Analysis of(AnalysisEntry entry, Performance performance) {

        return new Analysis(
                entry.id(),
                entry.unit(),
                entry.createdAt(),
                entry.request(),
                entry.origin(),
                entry.current(),
                entry.changes(),
                entry.from(),
                entry.to(),
                entry.hours(),
                entry.energy(),
                entry.efficiency(),
                performance.hoursPastLimits(),
                performance.histogram(),
                performance.months(),
                entry.origin().before(performance.warnings()));
    }
}

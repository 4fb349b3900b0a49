package org.hydroeta.engine.history;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;

/**
 * What a history amounts to on a machine's model.
 *
 * @param months calendar months in the plant's time zone, cut to the period
 */
public record Performance(
        Instant from,
        Instant to,
        Hours hours,
        List<LimitHours> hoursPastLimits,
        Energy energy,
        Efficiency efficiency,
        Histogram histogram,
        List<MonthFigures> months,
        List<String> warnings) {

    public record MonthFigures(
            YearMonth month, Hours hours, List<LimitHours> hoursPastLimits, Energy energy, Efficiency efficiency) {}
}

package org.hydroeta.server.importing;

import java.time.Instant;
import java.util.List;
import org.hydroeta.engine.history.Trend;
import org.hydroeta.server.importing.ImportOptions.Sign;
import org.hydroeta.server.importing.ImportOptions.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * What an import stored, or in a dry run would store.
 *
 * @param id by which it can be undone
 * @param plot of a dry run
 * @param stored distinct samples written
 * @param replaced those of them that took the place of a stored sample
 * @param repeated rows whose time came again in the same upload
 * @param activeEnergyMwh net: generated less drawn
 */
public record ImportReport(
        @Nullable Long id,
        boolean dryRun,
        long stored,
        long replaced,
        long repeated,
        long skipped,
        List<Skips.SkippedRows> skippedRows,
        Instant from,
        Instant to,
        double stepSeconds,
        Step.StepOrigin stepOrigin,
        double activeEnergyMwh,
        double reactiveEnergyMvarh,
        Reading reading,
        Stamp stamp,
        Sign sign,
        Sign reactiveSign,
        List<String> warnings,
        @Nullable Trend plot) {}

package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.Figures;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.history.HistoryWriter;
import org.hydroeta.server.importing.ImportOptions.Stamp;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Imports an upload. All of it is read and checked first, and only then is the unit's history locked and written, in
 * one transaction: a slow or broken upload holds nothing up and stores nothing.
 */
@Service
public class Importer {

    private final Plants plants;
    private final HistoryWriter history;
    private final TransactionTemplate transaction;

    Importer(Plants plants, HistoryWriter history, TransactionTemplate transaction) {
        this.plants = plants;
        this.history = history;
        this.transaction = transaction;
    }

    public ImportReport run(Unit unit, InputStream body, ImportOptions options) throws IOException {
        ZoneId plantZone = plants.get(unit.plant()).timeZone();
        Upload upload = Upload.open(body);
        if (upload.isJson()) {
            return run(unit, new JsonSource(upload, options, plantZone), options);
        }
        CsvHead head = CsvHead.of(upload.head());
        try {
            return run(unit, new CsvSource(upload, head, options, unit.generator(), plantZone), options);
        } catch (InvalidInputException invalid) {
            throw new RefusedFileException(invalid, head.names());
        }
    }

    private ImportReport run(Unit unit, Source source, ImportOptions options) throws IOException {
        try (var spool = new Spool()) {
            var intake = new Intake(source, spool, unit, options);
            Reading reading = source.readInto(intake);
            var warnings = new ArrayList<>(intake.close());
            Step step = Step.of(spool, options.stepSeconds());
            Stamp stamp = requireNonNullElse(options.stamp(), Stamp.START);
            Fields.require(
                    stamp == Stamp.START || step.origin() != Step.StepOrigin.DEFAULT,
                    "stepSeconds",
                    "Times mark the end of their intervals, but are not evenly spaced. Set stepSeconds to the intervals' length.");

            Stored stored = requireNonNull(transaction.execute(status -> store(unit, spool, step, stamp, options)));
            warnings.addAll(stored.totals.warnings());
            warnings.addAll(timeWarnings(step, stored.totals));
            if (stored.interleaved > 0) {
                warnings.add("Stored samples that lie between these, and stay: " + stored.interleaved
                        + ". The history then mixes both. To replace a period, delete it first.");
            }
            return new ImportReport(
                    options.dryRun(),
                    stored.totals.samples(),
                    stored.replaced,
                    stored.totals.repeats(),
                    intake.skips().total(),
                    intake.skips().list(),
                    stored.totals.from(),
                    stored.totals.to(),
                    step.seconds(),
                    step.origin(),
                    stored.totals.activeMwh(),
                    stored.totals.reactiveMvarh(),
                    reading,
                    stamp,
                    options.activeSign(),
                    options.effectiveReactiveSign(),
                    warnings);
        }
    }

    private record Stored(Assembly.Totals totals, long replaced, long interleaved) {}

    private Stored store(Unit unit, Spool spool, Step step, Stamp stamp, ImportOptions options) {
        var assembly = new Assembly(step, options.powerFactor());
        HistoryWriter.Merge merge = history.startMerge(unit.key(), options.dryRun());
        spool.forEachDay(stamp == Stamp.END ? -step.nanos() : 0, rows -> merge.add(assembly.entriesOf(rows)));
        return new Stored(assembly.finish(), merge.finish(), merge.interleaved());
    }

    private static List<String> timeWarnings(Step step, Assembly.Totals totals) {
        var warnings = new ArrayList<String>();
        if (step.origin() == Step.StepOrigin.DEFAULT && totals.samples() > 1) {
            warnings.add(
                    "The rows are not evenly spaced, so each sample stands until the next, for at most one hour. Set stepSeconds for another limit.");
        }
        if (step.origin() == Step.StepOrigin.SPACING && step.nanos() > Stamps.HOUR) {
            warnings.add("Each sample stands for " + plain(Stamps.hours(step.nanos()))
                    + " h, the spacing of the rows. Set stepSeconds if it stands for less.");
        }
        if (totals.uncoveredHours() > 0) {
            warnings.add("Between the first row and the last, no sample covers "
                    + Figures.plain(Figures.rounded(totals.uncoveredHours(), 4)) + " h, since each stands for at most "
                    + plain(step.seconds())
                    + " s. If the logging rate changes within the file, set stepSeconds to the slowest.");
        }
        if (totals.to().isAfter(Instant.now().plusNanos(Stamps.DAY + step.nanos()))) {
            warnings.add("The history ends in the future, at " + totals.to()
                    + ". Check the date order and the logger's clock.");
        }
        return warnings;
    }
}

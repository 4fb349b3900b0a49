package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.history.Trend;
import org.hydroeta.engine.input.Figures;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.history.HistoryWriter;
import org.hydroeta.server.importing.ImportOptions.Stamp;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.table.Upload;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Imports an upload. All of it is read and checked first, and only then is the unit's history locked and written, in
 * one transaction: a slow or broken upload holds nothing up and stores nothing.
 */
@Service
public class Importer {
    private static final int PLOTTED_BUCKETS = 400;

    private final Plants plants;
    private final HistoryWriter history;
    private final Imports imports;
    private final TransactionTemplate transaction;

    Importer(Plants plants, HistoryWriter history, Imports imports, TransactionTemplate transaction) {
        this.plants = plants;
        this.history = history;
        this.imports = imports;
        this.transaction = transaction;
    }

    public ImportReport run(Unit unit, InputStream body, ImportOptions options, String by) throws IOException {
        try (var upload = new Upload(body, options.charset());
                var spool = new Spool()) {
            Source source = Sources.of(
                    upload, options, unit.generator(), plants.get(unit.plant()).timeZone());
            try {
                var intake = new Intake(source, spool, unit, options);
                Source.Read read = source.readInto(intake);
                List<String> warnings = intake.close();
                Step step = read.timing().stepOf(spool);

                var checked = new Checked(spool, read.reading(), read.timing(), step, intake.skips(), warnings);
                return requireNonNull(transaction.execute(status -> store(unit, checked, options, by)));
            } catch (InvalidInputException invalid) {
                throw new RefusedFileException(invalid, source.names());
            }
        }
    }

    private record Checked(
            Spool spool, Reading reading, Timing timing, Step step, Skips skips, List<String> warnings) {}

    private ImportReport store(Unit unit, Checked file, ImportOptions options, String by) {
        HistoryWriter.Merge merge = history.startMerge(unit.key(), options.dryRun());
        // A program may push samples every minute. Those are not listed, unless they come as a named file.
        boolean listed =
                !options.dryRun() && (file.reading.format() != Reading.Format.JSON || options.fileName() != null);
        Long id = listed ? imports.begin(unit.key(), by, options) : null;
        long shift = file.timing.shift(file.step);
        var assembly =
                new Assembly(file.step, options.powerFactor(), unit.generator().ratedPowerMva());
        var plot = new Trend.Builder(
                Stamps.instant(file.spool.first() + shift),
                Stamps.instant(file.spool.last() + shift + file.step.nanos()),
                PLOTTED_BUCKETS);
        file.spool.forEachDay(shift, rows -> {
            Samples entries = assembly.entriesOf(rows);
            merge.add(entries, id);
            if (options.dryRun()) {
                plot.add(entries);
            }
        });
        Assembly.Totals totals = assembly.finish();
        var report = new ImportReport(
                id,
                options.dryRun(),
                totals.samples(),
                merge.finish(),
                totals.repeats(),
                file.skips.total(),
                file.skips.list(),
                totals.from(),
                totals.to(),
                file.step.seconds(),
                file.step.origin(),
                totals.activeMwh(),
                totals.reactiveMvarh(),
                file.reading,
                file.timing.stamp(),
                options.activeSign(),
                options.effectiveReactiveSign(),
                Stream.of(file.warnings, totals.warnings(), timeWarnings(file, options, totals, merge.interleaved()))
                        .flatMap(List::stream)
                        .toList(),
                options.dryRun() ? plot.build() : null);
        if (id != null) {
            imports.finish(id, report);
        }
        return report;
    }

    private static List<String> timeWarnings(
            Checked file, ImportOptions options, Assembly.Totals totals, long interleaved) {
        Step step = file.step;
        var warnings = new ArrayList<String>();
        if (options.stamp() == null && file.timing.stamp() == Stamp.END) {
            warnings.add(
                    "By its heading or its 24:00, each time marks the end of its interval. Set stamp=START if it does not.");
        }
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
                    + plain(Figures.rounded(totals.uncoveredHours(), 4)) + " h, since each stands for at most "
                    + plain(step.seconds())
                    + " s. If the logging rate changes within the file, set stepSeconds to the slowest.");
        }
        if (totals.to().isAfter(Instant.now().plusNanos(Stamps.DAY + step.nanos()))) {
            warnings.add("The history ends in the future, at " + totals.to()
                    + ". Check the date order and the logger's clock.");
        }
        if (interleaved > 0) {
            warnings.add("Stored samples that lie between these, and stay: " + interleaved
                    + ". The history then mixes both. To replace a period, delete it first.");
        }
        return warnings;
    }
}

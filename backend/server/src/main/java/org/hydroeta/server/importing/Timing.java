package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.importing.ImportOptions.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * What an upload's stamps mean.
 *
 * @param step absent until the spacing is known
 * @param toShift whether the stamps still mark ends, and must be moved a step back
 */
record Timing(Stamp stamp, @Nullable Step step, boolean toShift) {
    static Timing of(ImportOptions options, boolean headingMarksEnd, List<StampReader> readers) {
        boolean saw24 = readers.stream().anyMatch(reader -> reader.saw24);
        Fields.require(
                options.stamp() != null || !saw24 || readers.stream().noneMatch(reader -> reader.saw0),
                "stamp",
                "Midnight is written both as 00:00 and as 24:00, so a time may mark the start or the end of its interval. Set stamp to START or END.");
        Fields.require(
                options.stamp() != null
                        || headingMarksEnd
                        || readers.stream().noneMatch(StampReader::closesDaysWithZero),
                "stamp",
                "A day's last row has the time 00:00 under that day's date. If it is the end of that day, set stamp=END; else set stamp=START.");
        Stamp stamp = requireNonNullElse(options.stamp(), headingMarksEnd || saw24 ? Stamp.END : Stamp.START);
        Double seconds = options.stepSeconds();
        return new Timing(
                stamp,
                seconds == null ? null : new Step(Math.round(seconds * Stamps.SECOND), Step.StepOrigin.STATED),
                stamp == Stamp.END);
    }

    Step stepOf(Spool spool) {
        Step found = step == null ? Step.of(spool) : step;
        Fields.require(
                !toShift || found.origin() != Step.StepOrigin.DEFAULT,
                "stepSeconds",
                "Times mark the end of their intervals, but are not evenly spaced. Set stepSeconds to the intervals' length.");
        return found;
    }

    long shift(Step found) {
        return toShift ? -found.nanos() : 0;
    }
}

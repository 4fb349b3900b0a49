package org.hydroeta.server.importing;

import java.util.ArrayList;
import java.util.List;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.ImportOptions.Sign;
import org.hydroeta.server.plant.Unit;

/** Takes a source's rows into the spool, in the generator convention, and keeps count of those that it leaves out. */
final class Intake {

    private final Source source;
    private final Spool spool;
    private final Plausibility plausibility;
    private final List<String> warnings = new ArrayList<>();
    private final Skips skips = new Skips();
    private final double activeSign;
    private final double reactiveSign;
    private final double voltageFactor;
    private long usable;
    private long untimed;
    private long notes;
    private String firstUntimed = "";

    Intake(Source source, Spool spool, Unit unit, ImportOptions options) {
        this.source = source;
        this.spool = spool;
        plausibility = new Plausibility(source, unit, options);
        voltageFactor = options.phaseVoltage() ? Math.sqrt(3) : 1;
        activeSign = options.activeSign() == Sign.LOAD ? -1 : 1;
        reactiveSign = options.effectiveReactiveSign() == Sign.LOAD ? -1 : 1;
    }

    /** Takes a value for each {@link Quantity}; NaN where one was not measured. */
    void row(long line, long stamp, double[] values) {
        // Adding zero turns −0 into 0.
        double active = activeSign * values[0] + 0.0;
        double reactive = reactiveSign * values[1] + 0.0;
        double voltage = voltageFactor * values[2];
        String objection = plausibility.screen(line, active, reactive, voltage);
        if (objection != null) {
            bad(line, stamp, objection);
        } else {
            usable++;
            spool.add(stamp, active, reactive, voltage, plausibility.head(values[3]));
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** The sample before this time stands no longer. */
    void end(long stamp) {
        spool.add(stamp, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** A row with a time and a bad value: it ends the sample before it. */
    void bad(long line, long stamp, String reason) {
        skips.add(line, reason);
        end(stamp);
    }

    void untimed(long line, CharSequence time) {
        if (time.chars().noneMatch(Character::isDigit) && time.length() > 0) {
            skips.add(line, "A total or a note, with no time");
            notes++;
            return;
        }
        if (untimed++ == 0) {
            firstUntimed = source.place(line) + ": " + Quotes.of(time) + " is not a time that can be read";
        }
        skips.add(line, time.length() == 0 ? "No time" : "A time that cannot be read");
    }

    /** Refuses an upload that was plainly misread, and gives the warnings about one that was not. */
    List<String> close() {
        warnings.addAll(plausibility.verdict());
        long timed = usable + skips.total() - untimed - notes;
        Fields.require(
                untimed <= timed,
                "time",
                firstUntimed + ", nor are most others. Write times as " + StampReader.EXAMPLE + ".");
        if (usable == 0) {
            String why = skips.list().stream()
                    .findFirst()
                    .map(first -> " " + source.place(first.lines().get(0)) + ": " + first.reason()
                            + ". Check the columns chosen, and that they hold numbers;"
                            + " reactive=none or voltage=none leaves one out.")
                    .orElse(" Send at least one sample.");
            throw new InvalidInputException("", "There is no usable row." + why);
        }
        if (skips.total() > 0) {
            warnings.add("Rows left out: " + skips.total() + ". Their time counts as missing, not as zero.");
        }
        return warnings;
    }

    Skips skips() {
        return skips;
    }
}

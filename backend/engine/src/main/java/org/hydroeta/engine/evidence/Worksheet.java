package org.hydroeta.engine.evidence;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hydroeta.engine.evidence.Check.CheckOutcome;
import org.hydroeta.engine.input.Fields;

/** Collects the working, checks and warnings of one evaluation. */
public final class Worksheet {

    private final List<WorkingStep> working = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private String section = "";

    /** The steps and checks that follow belong to it. */
    public void section(String title) {
        section = title;
    }

    /** Records a figure, and gives it back. */
    public double step(String label, String formula, double value, String unit, Clause source) {
        Fields.require(
                Double.isFinite(value),
                "",
                label + " cannot be worked out from these readings. Check their size and units.");
        working.add(new WorkingStep(section, label, formula, value, unit, source.toString()));
        return value;
    }

    /** A failed check is a warning too, so that a program that reads only those still learns of it. */
    public void check(String subject, Clause clause, boolean passed, String finding, String cure) {
        add(
                subject,
                clause,
                passed ? CheckOutcome.PASSED : CheckOutcome.FAILED,
                passed ? finding : finding + " " + cure);
        if (!passed) {
            warn(section + ": " + finding + " " + cure + " (" + clause + ")");
        }
    }

    public void notChecked(String subject, Clause clause, String needed) {
        add(subject, clause, CheckOutcome.NOT_CHECKED, needed);
    }

    private void add(String subject, Clause clause, CheckOutcome outcome, String finding) {
        checks.add(new Check(section + ": " + subject, outcome, clause.source(), clause.clause(), finding));
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** A warning that names the section. */
    public void warnHere(String warning) {
        warn(section + ": " + warning);
    }

    public List<WorkingStep> working() {
        return List.copyOf(working);
    }

    public List<Check> checks() {
        return List.copyOf(checks);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}

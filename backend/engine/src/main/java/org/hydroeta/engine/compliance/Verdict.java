package org.hydroeta.engine.compliance;

/** How a guarantee stands. Several together have the last of theirs. */
public enum Verdict {
    MET("Met"),
    MET_WITHIN_TOLERANCE("Met within tolerance"),
    NOT_TESTED("Not tested"),
    INCONCLUSIVE("Inconclusive"),
    PENALTY("Penalty"),
    REJECTABLE("Rejectable");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    public boolean failed() {
        return this == PENALTY || this == REJECTABLE;
    }

    public boolean met() {
        return this == MET || this == MET_WITHIN_TOLERANCE;
    }
}

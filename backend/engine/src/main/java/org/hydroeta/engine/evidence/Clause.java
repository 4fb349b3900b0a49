package org.hydroeta.engine.evidence;

/** A place in one of the sources. docs/methods.md gives their full titles. */
public record Clause(String source, String clause) {

    public static Clause cea(String clause) {
        return new Clause("CEA", clause);
    }

    public static Clause bortoni(String clause) {
        return new Clause("Bortoni", clause);
    }

    public static Clause zlatanovici(String clause) {
        return new Clause("Zlatanovici", clause);
    }

    /** A limit that crews commonly work to. It was not checked against the text of a standard, and is the user's to change. */
    public static final Clause PRACTICE = new Clause("Common practice", "†");

    public static Clause muciaccia(String clause) {
        return new Clause("Muciaccia", clause);
    }

    @Override
    public String toString() {
        return source + " " + clause;
    }
}

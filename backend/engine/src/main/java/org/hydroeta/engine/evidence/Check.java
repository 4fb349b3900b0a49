package org.hydroeta.engine.evidence;

/**
 * Whether a test met one of its source's conditions. A failed check does not stop the result.
 *
 * @param finding what the readings show and, unless it passed, what to do
 */
public record Check(String subject, CheckOutcome outcome, String source, String clause, String finding) {

    public enum CheckOutcome {
        PASSED,
        FAILED,
        /** The readings that it needs were not given. */
        NOT_CHECKED
    }
}

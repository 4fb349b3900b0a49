package org.hydroeta.engine.campaign;

import java.util.Optional;

/**
 * Something that the data show about a clause of the CEA guideline.
 *
 * @param action what to do about it
 */
public record Finding(String clause, Bearing bearing, String finding, String action) {

    /** What a finding means for the verdict, the weightiest first. */
    public enum Bearing {
        PREVENTS_VERDICT,
        DEPARTURE,
        NOT_RECORDED,
        WAIVED,
        NOTE
    }

    static Finding departure(String clause, String finding, String action) {
        return new Finding(clause, Bearing.DEPARTURE, finding, action);
    }

    static Finding missing(String clause, String finding, String action) {
        return new Finding(clause, Bearing.NOT_RECORDED, finding, action);
    }

    static Finding note(String clause, String finding, String action) {
        return new Finding(clause, Bearing.NOTE, finding, action);
    }

    static Finding preventing(String clause, String finding, String action) {
        return new Finding(clause, Bearing.PREVENTS_VERDICT, finding, action);
    }

    Finding unless(Optional<Waiver> waiver) {
        return waiver.map(agreed ->
                        new Finding(clause, Bearing.WAIVED, finding, "None: waived in " + agreed.document() + "."))
                .orElse(this);
    }

    Finding about(String subject) {
        return new Finding(clause, bearing, subject + ": " + finding, action);
    }
}

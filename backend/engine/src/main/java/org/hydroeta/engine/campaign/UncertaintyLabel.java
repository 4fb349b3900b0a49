package org.hydroeta.engine.campaign;

/** What a determination of efficiency rests on (CEA 11 g). */
public enum UncertaintyLabel {
    /** Test results alone. */
    LOW,
    /** Limited approximations too. */
    MEDIUM,
    /** Assumptions. */
    HIGH
}

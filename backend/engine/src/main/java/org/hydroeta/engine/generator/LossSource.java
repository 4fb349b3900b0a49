package org.hydroeta.engine.generator;

/** Where the value of a loss came from. */
public enum LossSource {
    TEST,
    MAKER,
    TYPICAL
}

package org.hydroeta.engine.generator;

/** The rotor's shape. Only a round rotor has a core-end limit. */
public enum Rotor {
    SALIENT,
    ROUND
}

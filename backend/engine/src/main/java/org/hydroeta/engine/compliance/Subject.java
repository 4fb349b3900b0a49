package org.hydroeta.engine.compliance;

import java.util.Locale;

/** Whose efficiency is guaranteed. */
public enum Subject {
    TURBINE,
    GENERATOR,
    PUMP,
    MOTOR,
    /** From water to wire. */
    UNIT;

    public boolean electrical() {
        return this == GENERATOR || this == MOTOR;
    }

    public String words() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}

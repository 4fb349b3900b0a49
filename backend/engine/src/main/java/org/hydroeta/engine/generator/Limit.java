package org.hydroeta.engine.generator;

import java.util.Arrays;
import java.util.List;

/** An edge of the capability chart. */
public enum Limit {
    ARMATURE,
    FIELD,
    STABILITY,
    MINIMUM_EXCITATION,
    CORE_END,
    TURBINE_MINIMUM,
    TURBINE_MAXIMUM,
    MAKER_OVER_EXCITED,
    MAKER_UNDER_EXCITED,
    MAKER_POWER;

    /** This limit's place in the set that {@link Limits#exceeded} returns. */
    public int bit() {
        return 1 << ordinal();
    }

    public static List<Limit> in(int bits) {
        return Arrays.stream(values())
                .filter(limit -> (bits & limit.bit()) != 0)
                .toList();
    }
}

package org.hydroeta.engine.saturation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The gap between the open-circuit curve and the air-gap line, in per unit of the air-gap field current. */
public sealed interface SaturationCurve permits MeasuredCurve, QuadraticCurve {

    /** Never negative, and never falls as the voltage rises. */
    double extraPu(double voltagePu);

    /** The field current that gives rated voltage on the air-gap line, if known. */
    @Nullable
    Double airGapFieldCurrentA();

    /** What a result rests on, when it took this curve as far as {@code highestVoltagePu}. */
    List<String> warnings(double highestVoltagePu);
}

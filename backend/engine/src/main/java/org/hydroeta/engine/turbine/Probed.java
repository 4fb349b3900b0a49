package org.hydroeta.engine.turbine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point whose water temperatures were measured, as both thermodynamic methods have it. */
interface Probed {

    String PROBES_HELP = "In place of one temperature: their mean is used.";

    double highPressureKpaAbs();

    double lowPressureKpaAbs();

    @Nullable
    Double highTemperatureC();

    @Nullable
    Double lowTemperatureC();

    @Nullable
    List<Double> highTemperaturesC();

    @Nullable
    List<Double> lowTemperaturesC();

    @Nullable
    Double highProbePressureKpaAbs();

    @Nullable
    Double lowProbePressureKpaAbs();

    double heatGainKw();

    @Nullable
    Double inletDriftKMin();

    @Nullable
    Double transitTimeS();

    /** The test that such points belong to. */
    interface Setting extends Site {

        @Nullable
        Probe highProbe();

        @Nullable
        Probe lowProbe();

        double leastHeadM();

        double mostDriftKMin();

        double mostCorrectionPct();

        double mostProbeSpreadPct();
    }
}

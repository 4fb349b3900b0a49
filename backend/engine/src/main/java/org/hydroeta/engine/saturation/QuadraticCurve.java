package org.hydroeta.engine.saturation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The saturation function of grid models: B(V − A)² above A, through S(1.0) and S(1.2). */
final class QuadraticCurve implements SaturationCurve {

    private final double kneePu;
    private final double scale;
    private final @Nullable Double airGapFieldCurrentA;

    QuadraticCurve(double s10, double s12, @Nullable Double airGapFieldCurrentA) {
        // Solved for √B first, which also holds where s10 is zero.
        double rootScale = (Math.sqrt(1.2 * s12) - Math.sqrt(s10)) / 0.2;
        this.scale = rootScale * rootScale;
        this.kneePu = scale == 0 ? 0 : 1 - Math.sqrt(s10) / rootScale;
        this.airGapFieldCurrentA = airGapFieldCurrentA;
    }

    @Override
    public double extraPu(double voltagePu) {
        double aboveKnee = voltagePu - kneePu;
        return aboveKnee > 0 ? scale * aboveKnee * aboveKnee : 0;
    }

    @Override
    public @Nullable Double airGapFieldCurrentA() {
        return airGapFieldCurrentA;
    }

    @Override
    public List<String> warnings(double highestVoltagePu) {
        if (scale == 0) {
            return List.of("There is no saturation data, so field current follows the air-gap line alone."
                    + " Give open-circuit points, or s10 and s12, for better field losses and limits.");
        }
        if (kneePu < 0) {
            return List.of("s12 is less than 1.2 times s10, which makes the saturation curve start below zero volts."
                    + " Check both factors.");
        }
        return List.of();
    }
}

package org.hydroeta.engine.generator;

import org.hydroeta.engine.saturation.SaturationCurve;

/**
 * The two-axis equivalent circuit, with saturation read behind the Potier reactance (Bortoni 3.3.3). It holds in the
 * steady state, with balanced currents at rated frequency. All in per unit.
 */
public record Circuit(double ra, double xd, double xq, double xp, SaturationCurve saturation) {

    public Excitation at(double active, double reactive, double voltage) {
        // With V real, I = inPhase − j·lagging.
        double inPhase = active / voltage;
        double lagging = reactive / voltage;

        // EQ = V + (Ra + jXq)·I lies on the quadrature axis.
        double real = voltage + ra * inPhase + xq * lagging;
        double imaginary = xq * inPhase - ra * lagging;
        double behindXq = Math.sqrt(real * real + imaginary * imaginary);
        double cos = behindXq == 0 ? 1 : real / behindXq;
        double sin = behindXq == 0 ? 0 : imaginary / behindXq;
        double directCurrent = inPhase * sin + lagging * cos;
        double emf = behindXq + (xd - xq) * directCurrent;

        double potierReal = voltage + ra * inPhase + xp * lagging;
        double potierImaginary = xp * inPhase - ra * lagging;
        double potier = Math.sqrt(potierReal * potierReal + potierImaginary * potierImaginary);

        double currentSquared = inPhase * inPhase + lagging * lagging;
        return new Excitation(
                active, reactive, voltage, currentSquared, emf, potier, emf + saturation.extraPu(potier), cos, sin);
    }

    /** The power that excitation carries at a load angle of 90° (Bortoni 5.5, stator resistance neglected). */
    public double excitationPower(double emf, double voltage) {
        return emf * voltage / xd;
    }

    /** The power that saliency carries at a load angle of 45°. */
    public double reluctancePower(double voltage) {
        return voltage * voltage * (1 / xq - 1 / xd) / 2;
    }

    /** The cosine of the load angle at which power peaks (Bortoni 5.19, in a form that also holds for Xq = Xd). */
    public double cosPullOut(double emf, double voltage) {
        double excitation = excitationPower(emf, voltage);
        double reluctance = reluctancePower(voltage);
        double divisor = excitation + Math.sqrt(excitation * excitation + 32 * reluctance * reluctance);
        return divisor <= 4 * reluctance ? 1 : 4 * reluctance / divisor;
    }
}

package org.hydroeta.engine.generator;

import org.hydroeta.engine.saturation.SaturationCurve;

/**
 * {@link Circuit#at} for many loads at once. Each step is a short loop without a branch, which the compiler turns into
 * vector instructions; a property test holds it to the same figures.
 */
public final class Excitations {
    public static final int MOST = 512;

    private final Circuit circuit;
    private final double baseMva;
    private final double baseKv;
    private final double[] active = new double[MOST];
    private final double[] reactive = new double[MOST];
    private final double[] voltage = new double[MOST];
    private final double[] inPhase = new double[MOST];
    private final double[] lagging = new double[MOST];
    private final double[] cos = new double[MOST];
    private final double[] sin = new double[MOST];
    private final double[] emf = new double[MOST];
    private final double[] potier = new double[MOST];
    private final double[] field = new double[MOST];

    public Excitations(Circuit circuit, double baseMva, double baseKv) {
        this.baseMva = baseMva;
        this.baseKv = baseKv;
        this.circuit = circuit;
    }

    public void set(int i, double mw, double mvar, double kv) {
        active[i] = mw;
        reactive[i] = mvar;
        voltage[i] = kv;
    }

    /** Works out the first {@code count} loads, once after they are set. */
    public void solve(int count) {
        toPerUnit(active, baseMva, count);
        toPerUnit(reactive, baseMva, count);
        toPerUnit(voltage, baseKv, count);
        divide(active, voltage, inPhase, count);
        divide(reactive, voltage, lagging, count);
        behind(circuit.xp(), potier, count);
        behind(circuit.xq(), emf, count);
        divide(cos, emf, cos, count);
        divide(sin, emf, sin, count);
        double saliency = circuit.xd() - circuit.xq();
        for (int i = 0; i < count; i++) {
            emf[i] += saliency * (inPhase[i] * sin[i] + lagging[i] * cos[i]);
        }
        SaturationCurve saturation = circuit.saturation();
        for (int i = 0; i < count; i++) {
            field[i] = emf[i] + saturation.extraPu(potier[i]);
            if (Double.isNaN(field[i])) {
                solveAlone(i);
            }
        }
    }

    /** With no voltage behind Xq, the load angle is 0 by convention. */
    private void solveAlone(int i) {
        Excitation state = circuit.at(active[i], reactive[i], voltage[i]);
        cos[i] = state.cosAngle();
        sin[i] = state.sinAngle();
        emf[i] = state.emf();
        field[i] = state.field();
    }

    /** The size of V + (Ra + jX)·I. Its two parts are left in {@code cos} and {@code sin}. */
    private void behind(double reactance, double[] size, int count) {
        double ra = circuit.ra();
        for (int i = 0; i < count; i++) {
            cos[i] = voltage[i] + ra * inPhase[i] + reactance * lagging[i];
        }
        for (int i = 0; i < count; i++) {
            sin[i] = reactance * inPhase[i] - ra * lagging[i];
        }
        for (int i = 0; i < count; i++) {
            size[i] = Math.sqrt(cos[i] * cos[i] + sin[i] * sin[i]);
        }
    }

    private static void toPerUnit(double[] values, double base, int count) {
        for (int i = 0; i < count; i++) {
            values[i] /= base;
        }
    }

    private static void divide(double[] dividends, double[] divisors, double[] quotients, int count) {
        for (int i = 0; i < count; i++) {
            quotients[i] = dividends[i] / divisors[i];
        }
    }

    public Excitation get(int i) {
        return new Excitation(
                active[i],
                reactive[i],
                voltage[i],
                inPhase[i] * inPhase[i] + lagging[i] * lagging[i],
                emf[i],
                potier[i],
                field[i],
                cos[i],
                sin[i]);
    }
}

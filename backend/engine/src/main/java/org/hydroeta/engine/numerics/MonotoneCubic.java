package org.hydroeta.engine.numerics;

import java.util.Arrays;

/**
 * A cubic through points that never overshoots them (Fritsch and Butland's slopes, as in PCHIP). Beyond the first and
 * last point it goes on along its tangent.
 */
public final class MonotoneCubic {

    private final double[] x;
    private final double[] y;
    private final double[] slope;

    /** {@code x} rises strictly, and has at least two entries. */
    public MonotoneCubic(double[] x, double[] y) {
        this.x = x.clone();
        this.y = y.clone();
        int last = x.length - 1;
        slope = new double[x.length];
        for (int i = 1; i < last; i++) {
            double before = chord(i - 1);
            double after = chord(i);
            double weightBefore = 2 * width(i) + width(i - 1);
            double weightAfter = width(i) + 2 * width(i - 1);
            slope[i] = before * after <= 0
                    ? 0
                    : (weightBefore + weightAfter) / (weightBefore / before + weightAfter / after);
        }
        slope[0] = last == 1 ? chord(0) : endSlope(0, 1);
        slope[last] = last == 1 ? chord(0) : endSlope(last - 1, last - 2);
    }

    public double at(double position) {
        int last = x.length - 1;
        if (position <= x[0] || position >= x[last]) {
            int end = position <= x[0] ? 0 : last;
            return y[end] + slope[end] * (position - x[end]);
        }
        int found = Arrays.binarySearch(x, position);
        int i = found >= 0 ? found : -found - 2;
        double run = position - x[i];
        double t = run / width(i);
        double chord = chord(i);
        double square = 3 * chord - 2 * slope[i] - slope[i + 1];
        double cube = slope[i] + slope[i + 1] - 2 * chord;
        return y[i] + run * (slope[i] + t * (square + t * cube));
    }

    /** The slope of the parabola through the three outermost points, held back to keep the curve monotone. */
    private double endSlope(int outer, int inner) {
        double estimate = ((2 * width(outer) + width(inner)) * chord(outer) - width(outer) * chord(inner))
                / (width(outer) + width(inner));
        if (estimate * chord(outer) <= 0) {
            return 0;
        }
        return Math.abs(estimate) > 3 * Math.abs(chord(outer)) ? 3 * chord(outer) : estimate;
    }

    private double width(int i) {
        return x[i + 1] - x[i];
    }

    private double chord(int i) {
        return (y[i + 1] - y[i]) / width(i);
    }
}

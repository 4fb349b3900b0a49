package org.hydroeta.engine.numerics;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/** Polynomials fitted to points. */
public final class Polynomials {

    private Polynomials() {}

    /** The least-squares coefficients, from the constant term up. Needs more distinct {@code x} than {@code degree}. */
    public static double[] fit(double[] x, double[] y, int degree) {
        var powers = MatrixUtils.createRealMatrix(x.length, degree + 1);
        for (int row = 0; row < x.length; row++) {
            for (int power = 0; power <= degree; power++) {
                powers.setEntry(row, power, Math.pow(x[row], power));
            }
        }
        return new QRDecomposition(powers)
                .getSolver()
                .solve(new ArrayRealVector(y))
                .toArray();
    }
}

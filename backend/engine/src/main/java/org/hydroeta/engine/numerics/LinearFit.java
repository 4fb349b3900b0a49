package org.hydroeta.engine.numerics;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** The least-squares fit of some values as a sum of columns, each times its coefficient. */
public final class LinearFit {

    private final double[] values;
    private final RealMatrix design;
    private final QRDecomposition factors;
    private final double[] coefficients;

    private LinearFit(double[] values, double[][] columns) {
        this.values = values;
        design = MatrixUtils.createRealMatrix(columns).transpose();
        factors = new QRDecomposition(design);
        coefficients = factors.getSolver().solve(new ArrayRealVector(values)).toArray();
    }

    /** The columns must be independent. */
    public static LinearFit of(double[] values, double[]... columns) {
        return new LinearFit(values, columns);
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    public double coefficient(int column) {
        return coefficients[column];
    }

    public double[] fitted() {
        return design.operate(coefficients);
    }

    /** The standard deviation of the values about the fit. Needs more values than columns. */
    public double scatter() {
        return new ArrayRealVector(values).getDistance(new ArrayRealVector(fitted()))
                / Math.sqrt(values.length - coefficients.length);
    }

    /** Of a coefficient, if the values scatter independently. */
    public double standardError(int column) {
        double[] only = new double[coefficients.length];
        only[column] = 1;
        return standardErrorAt(only);
    }

    /** Of the fit's value where its columns have these values, if the readings scatter independently. */
    public double standardErrorAt(double... columns) {
        int last = coefficients.length - 1;
        return scatter()
                * MatrixUtils.inverse(factors.getR().getSubMatrix(0, last, 0, last), 0)
                        .preMultiply(new ArrayRealVector(columns))
                        .getNorm();
    }
}

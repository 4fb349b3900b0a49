package org.hydroeta.engine.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Polynomials fitted to points. */
public final class Polynomials {

    private Polynomials() {}

    /** The least-squares coefficients, from the constant term up. Needs more distinct {@code x} than {@code degree}. */
    public static double[] fit(double[] x, double[] y, int degree) {
        double[][] powers = IntStream.rangeClosed(0, degree)
                .mapToObj(power ->
                        Arrays.stream(x).map(each -> Math.pow(each, power)).toArray())
                .toArray(double[][]::new);
        return LinearFit.of(y, powers).coefficients();
    }
}

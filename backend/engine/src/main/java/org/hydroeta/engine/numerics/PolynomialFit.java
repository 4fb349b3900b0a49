package org.hydroeta.engine.numerics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A least-squares polynomial, with the uncertainty that the points' scatter gives it. */
public final class PolynomialFit {

    private final double middle;
    private final double halfSpan;
    private final int degree;
    private final LinearFit fit;

    /** Needs more distinct {@code x} than the degree, and for a scatter one point more. */
    public PolynomialFit(double[] x, double[] y, int degree) {
        DoubleSummaryStatistics span = Arrays.stream(x).summaryStatistics();
        middle = (span.getMax() + span.getMin()) / 2;
        halfSpan = degree == 0 ? 1 : (span.getMax() - span.getMin()) / 2;
        this.degree = degree;
        fit = LinearFit.of(
                y,
                IntStream.rangeClosed(0, degree)
                        .mapToObj(power -> Arrays.stream(x)
                                .map(each -> powers(each)[power])
                                .toArray())
                        .toArray(double[][]::new));
    }

    private double[] powers(double x) {
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(power -> Math.pow((x - middle) / halfSpan, power))
                .toArray();
    }

    public double at(double x) {
        double[] powers = powers(x);
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(power -> fit.coefficient(power) * powers[power])
                .sum();
    }

    public double scatter() {
        return fit.scatter();
    }

    public double standardErrorAt(double x) {
        return fit.standardErrorAt(powers(x));
    }
}

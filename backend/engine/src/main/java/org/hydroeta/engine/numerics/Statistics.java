package org.hydroeta.engine.numerics;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;

/** Of a sample of readings. */
public final class Statistics {

    private Statistics() {}

    public static double[] array(List<Double> readings) {
        return readings.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public static double mean(List<Double> readings) {
        return Arrays.stream(array(readings)).average().orElseThrow();
    }

    /** Needs two readings. */
    public static double deviation(double[] readings) {
        double mean = Arrays.stream(readings).average().orElseThrow();
        return Math.sqrt(Arrays.stream(readings)
                        .map(reading -> (reading - mean) * (reading - mean))
                        .sum()
                / (readings.length - 1));
    }

    /** The t that is exceeded, in either direction, with this probability. */
    public static double student(double significance, int freedom) {
        return new TDistribution(freedom).inverseCumulativeProbability(1 - significance / 2);
    }

    /** The random uncertainty of the mean at 95 %: t·s/√n. */
    public static double uncertaintyOfMean(double[] readings) {
        return student(0.05, readings.length - 1) * deviation(readings) / Math.sqrt(readings.length);
    }
}

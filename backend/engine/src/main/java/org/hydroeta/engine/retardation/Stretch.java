package org.hydroeta.engine.retardation;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.numerics.LinearFit;

/** A run of a trace's readings, with speeds in per unit, and its fits. */
final class Stretch {

    /** Over a narrower span of speed, a cubic would follow the noise. */
    private static final double CUBIC_SPAN_PU = 0.15;

    /** A scatter below this share of rated speed moves no loss by much, whatever its cause. */
    private static final double HARMLESS_PU = 3e-4;

    final double[] seconds;
    final double[] speeds;

    /** The tachometer's own, as a standard deviation. */
    final double noise;

    /** The deceleration as a polynomial in the speed less 1. Coefficient 1 is that at rated speed. */
    final LinearFit smooth;

    Stretch(double[] seconds, double[] speeds, double noise) {
        this.seconds = seconds;
        this.speeds = speeds;
        this.noise = noise;
        int degree = speeds[0] - speeds[speeds.length - 1] > CUBIC_SPAN_PU ? 3 : 1;
        smooth = fit(IntStream.rangeClosed(0, degree)
                .<DoubleUnaryOperator>mapToObj(power -> speed -> Math.pow(speed - 1, power))
                .toList());
    }

    /** Fits the speed as a starting speed less the integral of each braking term. Coefficient 0 is that starting speed. */
    LinearFit fit(List<DoubleUnaryOperator> terms) {
        double[] ones = new double[speeds.length];
        Arrays.fill(ones, 1);
        return LinearFit.of(
                speeds,
                Stream.concat(Stream.of(ones), terms.stream().map(this::speedLostTo))
                        .toArray(double[][]::new));
    }

    private double[] speedLostTo(DoubleUnaryOperator braking) {
        double[] sums = new double[speeds.length];
        double before = braking.applyAsDouble(speeds[0]);
        for (int i = 1; i < sums.length; i++) {
            double now = braking.applyAsDouble(speeds[i]);
            sums[i] = sums[i - 1] - (before + now) / 2 * (seconds[i] - seconds[i - 1]);
            before = now;
        }
        return sums;
    }

    /** Whether a fit misses the readings by no more than their noise explains. */
    void checkFit(String subject, Clause source, LinearFit fit, double ratedRpm, Worksheet sheet) {
        sheet.check(
                subject,
                source,
                fit.scatter() <= Math.max(3 * noise, HARMLESS_PU),
                "The readings scatter by " + plain(ratedRpm * fit.scatter(), 3) + " rpm about the fit, and by "
                        + plain(ratedRpm * noise, 3) + " rpm from one to the next.",
                "The run was disturbed, as by a brake, water or a change of excitation, and its losses may be far off. Set fromS and toS around the sound part, or repeat it.");
    }
}

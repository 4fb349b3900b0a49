package org.hydroeta.engine.discharge;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hydroeta.engine.numerics.MonotoneCubic;

/**
 * Velocities along one line of a section, at positions from 0 to 1. They are divided by the wall's law, joined by a
 * monotone cubic and held level beyond the outermost, so the profile follows that law out to each wall.
 */
final class Traverse {

    private static final int STEPS = 400;

    final double[] positions;
    final double[] velocities;
    private final DoubleUnaryOperator wallLaw;
    private final MonotoneCubic reduced;

    /** The positions rise. */
    Traverse(double[] positions, double[] velocities, DoubleUnaryOperator wallLaw) {
        this.positions = positions;
        this.velocities = velocities;
        this.wallLaw = wallLaw;
        reduced = new MonotoneCubic(
                positions,
                IntStream.range(0, positions.length)
                        .mapToDouble(i -> velocities[i] / wallLaw.applyAsDouble(positions[i]))
                        .toArray());
    }

    double at(double position) {
        return wallLaw.applyAsDouble(position)
                * reduced.at(Math.max(positions[0], Math.min(positions[positions.length - 1], position)));
    }

    /** The integral of the velocity times a weight. The steps crowd towards both ends, where the law is steep. */
    double mean(DoubleUnaryOperator weight) {
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> {
                    double angle = Math.PI * (step + 0.5) / STEPS;
                    double position = (1 - Math.cos(angle)) / 2;
                    return at(position) * weight.applyAsDouble(position) * Math.sin(angle) * Math.PI / (2 * STEPS);
                })
                .sum();
    }
}

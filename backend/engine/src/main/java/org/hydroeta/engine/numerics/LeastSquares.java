package org.hydroeta.engine.numerics;

import java.util.function.Function;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** Levenberg and Marquardt's fit of a model that is not linear in its parameters. These should be of like size. */
public final class LeastSquares {
    private static final int MOST_ROUNDS = 200;
    private static final double STEP = 1e-6;

    private LeastSquares() {}

    /** The nearest minimum to {@code start}. */
    public static double[] fit(Function<double[], double[]> model, double[] values, double[] start) {
        RealVector target = new ArrayRealVector(values);
        Function<RealVector, RealVector> misses = at -> target.subtract(new ArrayRealVector(model.apply(at.toArray())));
        RealVector best = new ArrayRealVector(start);
        double damping = 1e-2;
        for (int round = 0; round < MOST_ROUNDS && damping < 1e4; round++) {
            RealVector here = misses.apply(best);
            double[][] columns = new double[start.length][];
            for (int j = 0; j < start.length; j++) {
                RealVector unit = new ArrayRealVector(start.length);
                unit.setEntry(j, 1);
                columns[j] = here.subtract(misses.apply(best.add(unit.mapMultiply(STEP))))
                        .mapDivide(STEP)
                        .append(unit.mapMultiply(damping))
                        .toArray();
            }
            RealVector next = best.add(new ArrayRealVector(
                    LinearFit.of(here.append(new ArrayRealVector(start.length)).toArray(), columns)
                            .coefficients()));
            boolean better = misses.apply(next).getNorm() < here.getNorm() * (1 - 1e-10);
            best = better ? next : best;
            damping = Math.max(1e-7, better ? damping / 3 : damping * 4);
        }
        return best.toArray();
    }
}

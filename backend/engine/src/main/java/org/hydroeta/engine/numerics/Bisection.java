package org.hydroeta.engine.numerics;

import java.util.function.DoublePredicate;

/** Finds where a condition stops holding. */
public final class Bisection {

    private static final int HALVINGS = 40;

    private Bisection() {}

    /** The last position at which the condition holds, on the way from one where it does to one where it does not. */
    public static double lastHolding(DoublePredicate holds, double inside, double outside) {
        double good = inside;
        double bad = outside;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (good + bad) / 2;
            if (holds.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}

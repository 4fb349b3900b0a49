package org.hydroeta.engine.turbine;

/** How a curve is laid through a test's points. */
public enum CurveFit {
    /** A least-squares cubic from six points up, and else a monotone cubic through them. */
    BY_NUMBER_OF_POINTS,
    CUBIC,
    QUADRATIC,
    THROUGH_THE_POINTS
}

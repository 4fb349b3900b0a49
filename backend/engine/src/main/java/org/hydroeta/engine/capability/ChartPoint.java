package org.hydroeta.engine.capability;

/** A place in the P-Q plane. */
public record ChartPoint(double activePowerMw, double reactivePowerMvar) {}

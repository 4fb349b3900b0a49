package org.hydroeta.engine.evidence;

/** One intermediate figure of a calculation. */
public record WorkingStep(String section, String label, String formula, double value, String unit, String source) {}

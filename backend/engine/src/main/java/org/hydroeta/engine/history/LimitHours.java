package org.hydroeta.engine.history;

import org.hydroeta.engine.generator.Limit;

/** The time spent past one limit. A load past two limits counts for both. */
public record LimitHours(Limit limit, double hours) {}

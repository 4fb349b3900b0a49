package org.hydroeta.server.plant;

import org.hydroeta.engine.generator.Generator;

/** A unit at one revision. */
public record Unit(
        String key,
        int revision,
        String plant,
        String name,
        boolean reversible,
        boolean simulated,
        Generator generator) {}

package org.hydroeta.server.plant;

import java.time.ZoneId;
import org.hydroeta.engine.unit.Economics;
import org.jspecify.annotations.Nullable;

/** A plant at one revision. */
public record Plant(
        String key,
        int revision,
        String name,
        ZoneId timeZone,
        @Nullable Economics economics) {}

package org.hydroeta.server.plant;

import java.time.ZoneId;

/** A plant at one revision. */
public record Plant(String key, int revision, String name, ZoneId timeZone) {}

package org.hydroeta.server.api;

import java.time.Instant;

/** One saved state of something, and who saved it. */
public record Revision<T>(int revision, Instant savedAt, String savedBy, T content) {}

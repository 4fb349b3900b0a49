package org.hydroeta.server.campaign;

import java.time.Instant;
import java.util.UUID;

/** A file that belongs to a campaign, such as a certificate or a drawing. */
public record Attachment(UUID id, String name, int bytes, String sha256, Instant savedAt, String savedBy) {}

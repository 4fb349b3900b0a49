package org.hydroeta.server.api;

import org.hydroeta.engine.input.Field;
import org.jspecify.annotations.Nullable;

/** Which revision to give. */
public record AtRevision(
        @Field(label = "Revision", min = 1, help = "The latest if left out.") @Nullable
        Integer revision) {}

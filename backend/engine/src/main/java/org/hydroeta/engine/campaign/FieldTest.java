package org.hydroeta.engine.campaign;

import java.util.Locale;
import org.hydroeta.engine.method.Method;
import org.jspecify.annotations.Nullable;

/**
 * A test of a campaign.
 *
 * @param input of its method
 * @param ofUnit another of the identical units (CEA 10.6); absent for the campaign's own
 * @param retest made after rectification (CEA 10.1): it sets aside that unit's earlier tests of the same guarantees
 * @param fullOpening its highest point is the most that the turbine gives
 */
public record FieldTest(
        String key,
        Method<?, ?> method,
        Record input,
        @Nullable String ofUnit,
        boolean retest,
        boolean fullOpening) {

    String words() {
        return "The test \"" + key + "\"";
    }

    String unit() {
        return ofUnit == null ? "" : ofUnit.strip().toLowerCase(Locale.ROOT);
    }
}

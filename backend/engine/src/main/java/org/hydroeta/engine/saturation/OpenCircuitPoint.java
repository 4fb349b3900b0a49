package org.hydroeta.engine.saturation;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;

/** One reading of the open-circuit test at rated speed. */
public record OpenCircuitPoint(
        @Field(label = "Field current", unit = "A", min = 0, max = 100_000)
        double fieldCurrentA,

        @Field(label = "Voltage", unit = "V", min = 0, max = 1_000_000)
        double voltageV) {

    public OpenCircuitPoint {
        Fields.check(OpenCircuitPoint.class, fieldCurrentA, voltageV);
    }
}

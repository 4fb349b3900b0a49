package org.hydroeta.engine.tender;

import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A load, and its weight in the average. */
public record TenderPoint(
        @Field(label = "Active power", unit = "MW", help = "Negative when motoring.")
        double activePowerMw,

        @Field(label = "Reactive power", unit = "Mvar", help = "Positive when over-excited.")
        double reactivePowerMvar,

        @Field(label = "Voltage", unit = "kV", above = 0, help = "Line to line. Rated voltage if left out.") @Nullable
        Double voltageKv,

        @Field(label = "Weight", min = 0, max = 1e9, help = "In any unit: per cent, a share, hours.") @Nullable
        Double weight)
        implements Weighted {

    public TenderPoint {
        Fields.check(TenderPoint.class, activePowerMw, reactivePowerMvar, voltageKv, weight);
    }

    public Load load() {
        return new Load(activePowerMw, reactivePowerMvar, voltageKv);
    }
}

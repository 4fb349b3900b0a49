package org.hydroeta.engine.unit;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;

/** A unit's step-up transformer. Its losses are at the generator's rated voltage. */
public record Transformer(
        @Field(
                label = "Rating",
                unit = "MVA",
                above = 0,
                max = 5000,
                help = "If units share it, this unit's part of it and of its losses.")
        double ratedPowerMva,

        @Field(label = "No-load loss", unit = "kW", min = 0, max = 1e5)
        double noLoadKw,

        @Field(label = "Load loss", unit = "kW", min = 0, max = 1e5, help = "At its rating.")
        double loadKw) {

    public Transformer {
        Fields.check(Transformer.class, ratedPowerMva, noLoadKw, loadKw);

        Fields.require(
                noLoadKw + loadKw < 100 * ratedPowerMva,
                "loadKw",
                "The losses are more than a tenth of the rating. Give them in kW.");
    }

    double lossKw(double squaredMva, double voltagePu) {
        return noLoadKw * voltagePu * voltagePu + loadKw * squaredMva / Math.pow(ratedPowerMva * voltagePu, 2);
    }
}

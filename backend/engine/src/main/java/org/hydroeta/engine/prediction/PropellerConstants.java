package org.hydroeta.engine.prediction;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;

/** The four constants that Brandt and Doering fit (their table 2). */
public record PropellerConstants(
        @Field(label = "B, of age", unit = "years", min = 50, max = 5000)
        double ageScale,

        @Field(label = "x, its exponent", min = 0.3, max = 6)
        double ageExponent,

        @Field(label = "C, the best specific speed", min = 50, max = 350)
        double bestSpecificSpeed,

        @Field(label = "z, its exponent", min = 0.2, max = 3)
        double speedExponent) {

    public PropellerConstants {
        Fields.check(PropellerConstants.class, ageScale, ageExponent, bestSpecificSpeed, speedExponent);
    }

    static PropellerConstants of(PredictionModel model) {
        return model == PredictionModel.GORDON
                ? new PropellerConstants(252, 2.03, 162, 0.979)
                : new PropellerConstants(251, 1.77, 167, 0.51);
    }
}

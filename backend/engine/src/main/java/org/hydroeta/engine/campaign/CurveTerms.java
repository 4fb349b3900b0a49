package org.hydroeta.engine.campaign;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.turbine.CurveFit;
import org.jspecify.annotations.Nullable;

/** How a contract has a guarantee read from a test. These stand over a test's own settings. */
public record CurveTerms(
        @Field(
                label = "Curve",
                byDefault = "BY_NUMBER_OF_POINTS",
                help = "By number: a cubic from six points up, and else through the points.")
        CurveFit fit,

        @Field(
                label = "Greatest extrapolation",
                unit = "%",
                min = 0,
                max = 10,
                byDefault = "1",
                help = "Of the highest measured power or head.")
        double extrapolationPct,

        @Field(
                label = "Warn beyond",
                unit = "%",
                min = 0,
                max = 20,
                byDefault = "1",
                help = "Of n/√E, off the specified.")
        double speedFactorWarnPct,

        @Field(label = "Do not convert beyond", unit = "%", min = 0, max = 20, byDefault = "3")
        double speedFactorLimitPct,

        @Field(
                label = "Greatest uncertainty",
                unit = "%",
                above = 0,
                max = 10,
                help = "CEA 11 i. A guarantee's agreed uncertainty or cap if left out.")
        @Nullable
        Double uncertaintyLimitPct) {

    public static final CurveTerms USUAL = new CurveTerms(CurveFit.BY_NUMBER_OF_POINTS, 1, 1, 3, null);

    public CurveTerms {
        Fields.check(
                CurveTerms.class, fit, extrapolationPct, speedFactorWarnPct, speedFactorLimitPct, uncertaintyLimitPct);
    }
}

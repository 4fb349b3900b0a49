package org.hydroeta.engine.unit;

import static org.hydroeta.engine.Inputs.input;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.ReferenceLosses;

/** Made-up units for hand calculation and simulation. */
public final class MadeUp {
    private MadeUp() {}

    /** It loses 1 % of its rating at any load, and 0.5 % more at rated current. */
    public static Generator generator(double mva) {
        return input(
                Generator.class,
                "ratedPowerMva",
                mva,
                "ratedVoltageKv",
                10,
                "ratedPowerFactor",
                0.9,
                "frequencyHz",
                50,
                "rotor",
                "SALIENT",
                "xdPu",
                1,
                "xqPu",
                0.7,
                "xpPu",
                0.2,
                "losses",
                input(
                        ReferenceLosses.class,
                        "windageKw",
                        6 * mva,
                        "bearingKw",
                        0,
                        "coreKw",
                        4 * mva,
                        "statorCopperKw",
                        5 * mva,
                        "strayKw",
                        0,
                        "rotorCopperKw",
                        0,
                        "brushKw",
                        0,
                        "excitationKw",
                        0));
    }

    /** Under 100 m, with its efficiency over the share of its greatest power. */
    public static Turbine turbine(double mostMw, DoubleUnaryOperator efficiencyPct) {
        return new Turbine(
                100,
                null,
                null,
                null,
                new RunnerCurve(
                        RunnerCurve.CurveOrigin.MAKER,
                        null,
                        IntStream.rangeClosed(1, 10)
                                .mapToObj(i -> new RunnerCurve.HillPoint(
                                        100, mostMw * i / 10, efficiencyPct.applyAsDouble(i / 10.0)))
                                .toList(),
                        null));
    }
}

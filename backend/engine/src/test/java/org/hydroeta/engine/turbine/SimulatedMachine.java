package org.hydroeta.engine.turbine;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.Inputs;
import org.hydroeta.engine.water.Water;

/**
 * A turbine or pump of known efficiency. Its outlet temperature follows from the first law, with enthalpy integrated
 * along the path, where the method takes properties at the mean state.
 */
record SimulatedMachine(HydraulicMode mode, double hydraulicEfficiency, double massFlowKgS) {
    static final double GRAVITY = 9.8;
    static final double HIGH_KPA = 4100;
    static final double LOW_KPA = 150;
    static final double HIGH_C = 8;
    static final Section HIGH = new Section(2.0, 504);
    static final Section LOW = new Section(8.0, 500);

    double dischargeM3s() {
        return massFlowKgS / Water.at(HIGH_C, HIGH_KPA).densityKgM3();
    }

    private double motionAndHeight() {
        return (Math.pow(dischargeM3s() / 2, 2) - Math.pow(dischargeM3s() / 8, 2)) / 2 + GRAVITY * 4;
    }

    double hydraulicJKg() {
        return motionAndHeight() + overPressure(kpa -> 1 / Water.at(HIGH_C, kpa).densityKgM3());
    }

    double runnerKw() {
        return massFlowKgS
                * hydraulicJKg()
                * Math.pow(hydraulicEfficiency, mode == HydraulicMode.TURBINE ? 1 : -1)
                / 1000;
    }

    /** With this much more heat in the water that reaches the low probe. */
    double lowC(double heatKw) {
        double enthalpyDrop = 1000 * (runnerKw() - heatKw) / massFlowKgS - motionAndHeight();
        double isothermal = overPressure(kpa -> Water.at(HIGH_C, kpa).isothermalFactorM3Kg());
        return HIGH_C + (isothermal - enthalpyDrop) / Water.at(HIGH_C, LOW_KPA).specificHeatJKgK();
    }

    private static double overPressure(DoubleUnaryOperator property) {
        double step = (HIGH_KPA - LOW_KPA) / 50;
        return IntStream.range(0, 50)
                .mapToDouble(i -> 1000 * step * property.applyAsDouble(LOW_KPA + (i + 0.5) * step))
                .sum();
    }

    /** With a generator that loses 600 kW. */
    double electricalMw() {
        return (runnerKw() + (mode == HydraulicMode.TURBINE ? -600 : 600)) / 1000;
    }

    ThermodynamicPoint point() {
        return Inputs.input(
                ThermodynamicPoint.class,
                "highPressureKpaAbs",
                HIGH_KPA,
                "lowPressureKpaAbs",
                LOW_KPA,
                "highTemperatureC",
                HIGH_C,
                "lowTemperatureC",
                lowC(0),
                "electricalPowerMw",
                electricalMw(),
                "generatorLossKw",
                600);
    }

    static <T extends Record> T site(Class<T> type, Object... more) {
        Object[] site = {
            "latitudeDeg", 45, "altitudeM", 500, "gravityMs2", GRAVITY, "highSection", HIGH, "lowSection", LOW
        };
        return Inputs.input(
                type, Stream.concat(Arrays.stream(site), Arrays.stream(more)).toArray());
    }
}

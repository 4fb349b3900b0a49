package org.hydroeta.engine.turbine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.Statistics;
import org.hydroeta.engine.water.Water;
import org.jspecify.annotations.Nullable;

/**
 * The specific mechanical and hydraulic energies of a thermodynamic point, and the mass flow that carries a power
 * (Muciaccia 2). Both energies depend on the flow through the velocities, so they are iterated.
 */
record HeatBalance(double mechanicalJKg, double hydraulicJKg, double massFlowKgS, double dischargeM3s) {

    private static final Clause SOURCE = Clause.muciaccia("2");
    private static final int MOST_ROUNDS = 100;

    static HeatBalance of(Probed.Setting test, HydraulicMode mode, Probed point, double powerKw, Worksheet sheet) {
        double highKpa = test.absolute(point.highPressureKpaAbs(), "highPressureKpaAbs", sheet);
        double lowKpa = test.absolute(point.lowPressureKpaAbs(), "lowPressureKpaAbs", sheet);
        double highProbeKpa = test.absolute(
                requireNonNullElse(point.highProbePressureKpaAbs(), highKpa), "highProbePressureKpaAbs", sheet);
        double lowProbeKpa = test.absolute(
                requireNonNullElse(point.lowProbePressureKpaAbs(), lowKpa), "lowProbePressureKpaAbs", sheet);
        double highC = temperature(point.highTemperatureC(), point.highTemperaturesC(), "highTemperature");
        double lowC = temperature(point.lowTemperatureC(), point.lowTemperaturesC(), "lowTemperature");
        Probe high = requireNonNullElse(test.highProbe(), Probe.IN_SECTION);
        Probe low = requireNonNullElse(test.lowProbe(), Probe.IN_SECTION);

        Water water = Water.at((highC + lowC) / 2, (highProbeKpa + lowProbeKpa) / 2);
        double highDensity = Water.at(highC, highKpa).densityKgM3();
        double meanDensity = (highDensity + Water.at(lowC, lowKpa).densityKgM3()) / 2;
        double heightM = test.highSection().elevationM() - test.lowSection().elevationM();
        double atRest = test.specificEnergy(highKpa - lowKpa, meanDensity, heightM, 0);
        sheet.step(
                "Isothermal factor a",
                "at the mean pressure and temperature",
                water.isothermalFactorM3Kg(),
                "m³/kg",
                SOURCE);
        sheet.step(
                "Specific heat cp", "at the mean pressure and temperature", water.specificHeatJKgK(), "J/kg·K", SOURCE);
        double fixed = sheet.step(
                        "Pressure term",
                        "a·(p₁ − p₂)",
                        1000 * water.isothermalFactorM3Kg() * (highProbeKpa - lowProbeKpa),
                        "J/kg",
                        SOURCE)
                + sheet.step(
                        "Temperature term", "cp·(T₁ − T₂)", water.specificHeatJKgK() * (highC - lowC), "J/kg", SOURCE)
                + sheet.step(
                        "Elevation term",
                        "g·(z₁ − z₂)",
                        test.gravity()
                                * (requireNonNullElse(
                                                high.elevationM(),
                                                test.highSection().elevationM())
                                        - requireNonNullElse(
                                                low.elevationM(),
                                                test.lowSection().elevationM())),
                        "J/kg",
                        SOURCE);
        double drift = sheet.step(
                "Correction for inlet drift",
                "cp·dθ/dt·(delays ∓ transit time)",
                water.specificHeatJKgK() * driftK(mode, point, high, low),
                "J/kg",
                SOURCE);

        double mechanical = atRest;
        double kinetic = 0;
        double exchange = 0;
        for (int round = 0; ; round++) {
            double flow = 1000 * powerKw / mechanical;
            kinetic = (Math.pow(
                                    requireNonNullElse(
                                            high.velocityMs(),
                                            test.highSection().velocityMs(flow / highDensity)),
                                    2)
                            - Math.pow(
                                    requireNonNullElse(
                                            low.velocityMs(), test.lowSection().velocityMs(flow / highDensity)),
                                    2))
                    / 2;
            exchange = mode.lossSign() * 1000 * point.heatGainKw() / flow;
            double next = fixed + drift + kinetic + exchange;
            Fields.require(
                    next > 0 && round < MOST_ROUNDS,
                    "",
                    "No flow fits these readings. Check the temperatures, which differ by tenths of a kelvin at most, the sections' areas, and that power is in MW.");
            boolean settled = Math.abs(next - mechanical) < 1e-12 * next;
            mechanical = next;
            if (settled) {
                break;
            }
        }
        sheet.step("Velocity term", "(v₁² − v₂²)/2", kinetic, "J/kg", SOURCE);
        sheet.step("Correction for heat exchange", "± heat gained/mass flow", exchange, "J/kg", SOURCE);
        sheet.step("Specific mechanical energy Em", "sum of the terms", mechanical, "J/kg", SOURCE);
        double flow = sheet.step("Mass flow", "power/Em", 1000 * powerKw / mechanical, "kg/s", SOURCE);
        double hydraulic = sheet.step(
                "Specific hydraulic energy Eh",
                "(p₁ − p₂)/ρ + (v₁² − v₂²)/2 + g·(z₁ − z₂)",
                test.specificEnergy(highKpa - lowKpa, meanDensity, heightM, flow / highDensity),
                "J/kg",
                SOURCE);
        check(
                test,
                point,
                hydraulic / test.gravity(),
                100 * (Math.abs(drift) + Math.abs(exchange)) / mechanical,
                100 * water.specificHeatJKgK() / mechanical,
                sheet);
        return new HeatBalance(mechanical, hydraulic, flow, flow / highDensity);
    }

    private static double temperature(@Nullable Double one, @Nullable List<Double> several, String field) {
        Fields.require(
                (one == null) != (several == null),
                field + "C",
                "Give either one temperature or the probes' readings.");
        return one != null ? one : Statistics.mean(Fields.within(requireNonNull(several), field + "sC", 0, 60, "°C"));
    }

    /** The two thermometers, read at one moment, see water that came in at different times. */
    private static double driftK(HydraulicMode mode, Probed point, Probe high, Probe low) {
        Double rate = point.inletDriftKMin();
        if (rate == null || rate == 0) {
            return 0;
        }
        double transit = Fields.needed(
                point.transitTimeS(),
                "transitTimeS",
                "The correction for drift needs the time that the water takes from one section to the other.");
        return rate / 60 * (high.delayS() - low.delayS() - mode.lossSign() * transit);
    }

    private static void check(
            Probed.Setting test, Probed point, double headM, double correctionPct, double pctPerK, Worksheet sheet) {
        sheet.check(
                "head",
                Clause.muciaccia("1"),
                headM >= test.leastHeadM(),
                "The head is " + plain(headM, 1) + " m, and the method's range starts at " + plain(test.leastHeadM())
                        + " m.",
                "Below it the water warms too little: expect a large uncertainty.");
        Double drift = point.inletDriftKMin();
        if (drift == null) {
            sheet.notChecked("inlet drift", Clause.PRACTICE, "Give the drift of the inlet temperature.");
        } else {
            sheet.check(
                    "inlet drift",
                    Clause.PRACTICE,
                    Math.abs(drift) <= test.mostDriftKMin(),
                    "The inlet drifts by " + plain(drift) + " K/min, and the range is ±" + plain(test.mostDriftKMin())
                            + ".",
                    "Repeat the point when the water is steadier.");
        }
        sheet.check(
                "size of the corrections",
                Clause.PRACTICE,
                correctionPct <= test.mostCorrectionPct(),
                "The corrections are " + plain(correctionPct, 2) + " % of Em, and the range ends at "
                        + plain(test.mostCorrectionPct()) + " %.",
                "Insulate, or repeat the point.");
        Stream.of(point.highTemperaturesC(), point.lowTemperaturesC())
                .flatMap(Stream::ofNullable)
                .map(probes -> pctPerK * (Collections.max(probes) - Collections.min(probes)))
                .max(Double::compare)
                .ifPresent(spread -> sheet.check(
                        "spread of the probes",
                        Clause.PRACTICE,
                        spread <= test.mostProbeSpreadPct(),
                        "The probes of a section differ by " + plain(spread, 2) + " % of Em, and the range ends at "
                                + plain(test.mostProbeSpreadPct()) + " %.",
                        "The water is not well mixed, or a probe is off: measure further downstream."));
    }
}

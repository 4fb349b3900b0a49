package org.hydroeta.engine.retardation;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Collections;
import java.util.List;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.losstest.VoltageSteps;
import org.hydroeta.engine.numerics.Polynomials;
import org.hydroeta.engine.retardation.RetardationInput.NoLoadReading;

/** Absorbed power as a straight line in the square of voltage: mechanical loss at zero, and core loss above (Zlatanovici 2.1). */
record NoLoadSplit(double mechanicalKw, double coreKw) {

    /** Of the no-load loss: the accuracy that Zlatanovici claims for the method. */
    private static final double MOST_MISFIT = 0.02;

    static NoLoadSplit of(RetardationInput input, Worksheet sheet) {
        sheet.section("No-load test");
        List<Double> voltages = Fields.each("noLoad", input.noLoad(), (reading, i) -> {
            double voltage = reading.voltageKv() / input.ratedVoltageKv();
            Fields.require(
                    voltage <= 1.6,
                    "voltageKv",
                    "This is far above the rated " + plain(input.ratedVoltageKv()) + " kV. Give both in kV.");
            return voltage;
        });
        Fields.require(
                Collections.max(voltages) - Collections.min(voltages) >= 0.1,
                "noLoad",
                "The voltages hardly differ, so no line can be drawn to zero. Test from 110 down to 30 % of rated voltage.");
        double[] line = Polynomials.fit(
                voltages.stream().mapToDouble(voltage -> voltage * voltage).toArray(),
                input.noLoad().stream()
                        .mapToDouble(reading -> constantKw(input, reading))
                        .toArray(),
                1);
        Fields.require(
                line[1] > 0,
                "noLoad",
                "The core loss comes out negative: the absorbed power falls as the voltage rises. Check that each power stands beside its own voltage.");
        Fields.require(
                line[0] > 0,
                "noLoad",
                "The mechanical loss comes out negative, at " + plain(line[0], 1)
                        + " kW. The points at high voltage may be saturated: add low ones, or leave the highest out.");
        VoltageSteps.check(voltages, sheet);
        var fitted = new NoLoadSplit(line[0], line[1]);
        for (int i = 0; i < voltages.size(); i++) {
            double misfit = Math.abs(constantKw(input, input.noLoad().get(i)) - fitted.kwAt(voltages.get(i)));
            if (misfit > MOST_MISFIT * fitted.kwAt(1)) {
                sheet.warnHere(
                        "The reading at " + plain(input.noLoad().get(i).voltageKv()) + " kV lies " + plain(misfit, 1)
                                + " kW off the line, and every loss rests on that line. Check it, or leave it out if the core is saturated there.");
            }
        }
        return new NoLoadSplit(
                sheet.step(
                        "Mechanical loss", "the line of P on V², at V = 0", line[0], "kW", Clause.zlatanovici("2.1")),
                sheet.step(
                        "Core loss",
                        "the line at rated voltage − mechanical loss",
                        line[1],
                        "kW",
                        Clause.zlatanovici("eq. 2")));
    }

    static double constantKw(RetardationInput input, NoLoadReading reading) {
        return reading.absorbedPowerKw()
                - 3
                        * Math.pow(requireNonNullElse(reading.statorCurrentA(), 0.0), 2)
                        * input.statorResistanceOhm()
                        / 1000;
    }

    double kwAt(double voltagePu) {
        return mechanicalKw + coreKw * voltagePu * voltagePu;
    }
}

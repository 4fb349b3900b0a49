package org.hydroeta.engine.losstest;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A copper winding's resistance, as measured at one temperature (CEA 8.1.8.3). */
public record Winding(
        @Field(
                label = "Resistance",
                unit = "Ω",
                above = 0,
                max = 1000,
                help = "Of three phases: per phase of the equivalent star.")
        @Nullable
        Double resistanceOhm,

        @Field(label = "Measured at", unit = "°C", min = -50, max = 200) @Nullable
        Double measuredAtC,

        @Field(
                label = "Line-to-line readings",
                unit = "Ω",
                min = 1,
                max = 30,
                rare = true,
                help = "In place of the resistance: between each pair of terminals, star or delta.")
        @Nullable
        List<Double> lineToLineOhm,

        @Field(
                label = "Embedded detectors",
                unit = "°C",
                min = 1,
                max = 200,
                rare = true,
                help = "In place of one temperature. The highest counts.")
        @Nullable
        List<Double> detectorsC) {

    public static final String REFERENCE_HELP = "Copper losses are corrected to it.";

    private static final double COPPER_K = 235;
    private static final int LEAST_DETECTORS = 6;
    private static final Clause SOURCE = Clause.cea("8.1.8.3");

    /** The phases of a sound winding are far more alike than this. */
    private static final double MOST_SPREAD = 0.05;

    public Winding {
        Fields.check(Winding.class, resistanceOhm, measuredAtC, lineToLineOhm, detectorsC);
        Fields.require(
                (resistanceOhm == null) != (lineToLineOhm == null),
                "resistanceOhm",
                "Give either the resistance or line-to-line readings.");
        Fields.require(
                (measuredAtC == null) != (detectorsC == null),
                "measuredAtC",
                "Give either the winding's temperature or its detectors' readings.");
        lineToLineOhm = lineToLineOhm == null ? null : Fields.within(lineToLineOhm, "lineToLineOhm", 1e-6, 2000, "Ω");
        detectorsC = detectorsC == null ? null : Fields.within(detectorsC, "detectorsC", -50, 200, "°C");
    }

    /** By how much a copper resistance, or its loss, grows from one temperature to another. */
    public static double correction(double fromC, double toC) {
        return (COPPER_K + toC) / (COPPER_K + fromC);
    }

    public double ohmAt(double temperatureC) {
        return measuredOhm() * correction(temperatureC(), temperatureC);
    }

    private double measuredOhm() {
        return resistanceOhm != null ? resistanceOhm : lineReadings().getAverage() / 2;
    }

    private DoubleSummaryStatistics lineReadings() {
        return requireNonNull(lineToLineOhm).stream()
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
    }

    private double temperatureC() {
        return measuredAtC != null ? measuredAtC : Collections.max(requireNonNull(detectorsC));
    }

    /** Shows how the resistance at the reference temperature follows, with its checks, and gives it. */
    public double show(String name, double referenceC, Worksheet sheet) {
        sheet.section(name);
        if (lineToLineOhm != null) {
            DoubleSummaryStatistics readings = lineReadings();
            sheet.step("Resistance per phase", "mean line-to-line reading / 2", measuredOhm(), "Ω", SOURCE);
            sheet.check(
                    "pairs of terminals",
                    SOURCE,
                    readings.getCount() >= 3,
                    "Line-to-line readings: " + readings.getCount() + ".",
                    "Measure between each of the three pairs of terminals.");
            if (readings.getMax() - readings.getMin() > MOST_SPREAD * readings.getAverage()) {
                sheet.warnHere("The line-to-line readings differ by more than 5 %. Check them, and the connections.");
            }
        }
        if (detectorsC == null) {
            sheet.notChecked("detectors", SOURCE, "Give the embedded detectors' readings.");
        } else {
            sheet.step("Temperature", "highest detector", temperatureC(), "°C", SOURCE);
            sheet.check(
                    "detectors",
                    SOURCE,
                    detectorsC.size() >= LEAST_DETECTORS,
                    "Embedded detectors read: " + detectorsC.size() + ".",
                    "Read at least six.");
        }
        return sheet.step(
                "Resistance at " + plain(referenceC) + " °C",
                "R·(235 + θref)/(235 + θ)",
                ohmAt(referenceC),
                "Ω",
                SOURCE);
    }
}

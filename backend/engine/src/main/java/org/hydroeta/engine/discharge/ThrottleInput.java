package org.hydroeta.engine.discharge;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.hydroeta.engine.water.Water;
import org.jspecify.annotations.Nullable;

/** The {@code differential-pressure} method: Bernoulli's equation through a throat, times the device's coefficient. */
public record ThrottleInput(
        @Field(group = "Device", label = "Pipe diameter", unit = "m", above = 0, max = 20)
        double pipeDiameterM,

        @Field(label = "Throat diameter", unit = "m", above = 0, max = 20)
        double throatDiameterM,

        @Field(
                label = "Discharge coefficient C",
                min = 0.5,
                max = 1.05,
                help = "From its standard or calibration, at this Reynolds number; without the velocity of approach.")
        double coefficient,

        @Field(
                label = "Least diameter ratio",
                min = 0,
                max = 1,
                byDefault = "0.2",
                help = "For which that coefficient holds.")
        double leastRatio,

        @Field(label = "Greatest diameter ratio", min = 0, max = 1, byDefault = "0.75")
        double mostRatio,

        @Field(group = "Readings", label = "Water temperature", unit = "°C", min = 0, max = 60)
        double waterTemperatureC,

        @Field(
                label = "Upstream pressure",
                unit = "kPa",
                min = 20,
                max = 30_000,
                byDefault = "101.325",
                help = "Absolute, for the density.")
        double pressureKpaAbs,

        @Field(label = "Greatest spread", unit = "%", above = 0, max = 100, byDefault = "1")
        double mostSpreadPct,

        @Field(
                label = "Differential pressures",
                unit = "kPa",
                min = 1,
                max = 10_000,
                help = "Repeated readings at one discharge.")
        List<Double> differentialPressuresKpa,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public ThrottleInput {
        Fields.check(
                ThrottleInput.class,
                pipeDiameterM,
                throatDiameterM,
                coefficient,
                leastRatio,
                mostRatio,
                waterTemperatureC,
                pressureKpaAbs,
                mostSpreadPct,
                differentialPressuresKpa,
                uncertainties);
        differentialPressuresKpa =
                Fields.within(differentialPressuresKpa, "differentialPressuresKpa", 1e-4, 1000, "kPa");
        Fields.require(
                throatDiameterM < pipeDiameterM,
                "throatDiameterM",
                "The throat must be narrower than the pipe. Are the two swapped?");
    }

    public Gauging gauge() {
        return Gauging.of(this, uncertainties, "Device", ThrottleInput::discharge);
    }

    private double discharge(Worksheet sheet) {
        Clause source = Clause.cea("8.2.1.1 e");
        double ratio = sheet.step("Diameter ratio β", "d/D", throatDiameterM / pipeDiameterM, "", source);
        sheet.check(
                "range of the coefficient",
                Clause.PRACTICE,
                ratio >= leastRatio && ratio <= mostRatio,
                "The diameter ratio is " + plain(ratio, 3) + ", and the range " + plain(leastRatio) + " to "
                        + plain(mostRatio) + ".",
                "Use a coefficient that was calibrated for this device.");
        double density = sheet.step(
                "Density",
                "of the water",
                Water.at(waterTemperatureC, pressureKpaAbs).densityKgM3(),
                "kg/m³",
                new Clause("IAPWS-IF97", "region 1"));
        // Discharge goes with the root, so the roots are averaged.
        double speed = Gauging.steadyMean(
                "√(2·Δp/ρ)",
                differentialPressuresKpa.stream()
                        .map(kpa -> Math.sqrt(2000 * kpa / density))
                        .toList(),
                "m/s",
                mostSpreadPct,
                "The flow is not steady: read again.",
                sheet);
        return sheet.step(
                "Discharge",
                "C/√(1 − β⁴)·π·d²/4·√(2·Δp/ρ)",
                coefficient
                        / Math.sqrt(1 - Math.pow(ratio, 4))
                        * Math.PI
                        * throatDiameterM
                        * throatDiameterM
                        / 4
                        * speed,
                "m³/s",
                source);
    }
}

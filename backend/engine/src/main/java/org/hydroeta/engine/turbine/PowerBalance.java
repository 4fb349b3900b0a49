package org.hydroeta.engine.turbine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.water.Water;
import org.jspecify.annotations.Nullable;

/** The hydraulic and the mechanical power at one point with a measured discharge (CEA 8.2.1). */
record PowerBalance(Duty duty, double specificEnergyJKg, double hydraulicPowerMw, double efficiencyPct) {

    private static final Clause WATER = Clause.cea("8.2.1.1");

    /** The air thins with height, which a gauge or a free surface follows. */
    private static final double AIR_KG_M3_PER_KPA = 0.012;

    private record End(double kpaAbs, double elevationM) {}

    /** {@code scale} turns an index into a discharge, and is else 1. */
    static PowerBalance of(EfficiencyInput test, EfficiencyPoint point, double scale, Worksheet sheet) {
        End high = end(
                test,
                test.highSection(),
                point.highPressureKpaAbs(),
                point.highPressureKpaGauge(),
                point.highLevelM(),
                "highPressureKpaAbs",
                sheet);
        End low = end(
                test,
                test.lowSection(),
                point.lowPressureKpaAbs(),
                point.lowPressureKpaGauge(),
                point.lowLevelM(),
                "lowPressureKpaAbs",
                sheet);
        DischargeFrom from = point.dischargeFrom();
        double discharge = scale * (from != null ? from.dischargeM3s() : requireNonNull(point.dischargeM3s()));
        if (from != null && !from.relative()) {
            Metered.warnOfOrigin("The discharge", from.method(), from.uncertaintyPct(), from.caveat(), sheet);
            sheet.step("Discharge", "from " + from.method(), discharge, "m³/s", WATER);
        }
        double highDensity = Water.at(point.waterTemperatureC(), high.kpaAbs).densityKgM3();
        double meanDensity = sheet.step(
                "Mean density",
                "(ρ₁ + ρ₂)/2",
                (highDensity + Water.at(point.waterTemperatureC(), low.kpaAbs).densityKgM3()) / 2,
                "kg/m³",
                WATER);
        double energy = sheet.step(
                "Specific hydraulic energy E",
                "(p₁ − p₂)/ρ + (v₁² − v₂²)/2 + g·(z₁ − z₂)",
                test.specificEnergy(high.kpaAbs - low.kpaAbs, meanDensity, high.elevationM - low.elevationM, discharge),
                "J/kg",
                WATER);
        double hydraulicKw = energy * highDensity * discharge / 1000 + point.hydraulicCorrectionKw();
        if (!point.relative()) {
            sheet.step("Hydraulic power", "E·(ρ·Q)₁ + ΔPh", hydraulicKw, "kW", WATER);
        }
        double lossesKw = point.shaftLossKw(sheet)
                + point.thrustBearingKw()
                + point.rotatingLossKw()
                + point.drivenAuxiliaryKw()
                - point.chargeableAuxiliaryKw();
        double shaftKw = sheet.step(
                "Shaft power",
                (test.mode() == HydraulicMode.TURBINE ? "P + " : "P − ")
                        + "(generator − fed separately + bearing + gear + driven − chargeable)",
                1000 * point.electricalPowerMw() + test.mode().lossSign() * lossesKw,
                "kW",
                Clause.cea("8.2.1.2"));
        Fields.require(
                shaftKw > 0 && hydraulicKw > 0,
                "electricalPowerMw",
                "The losses and corrections exceed the power. Give power in MW, and losses in kW.");
        return new PowerBalance(
                new Duty(discharge, energy / test.gravity(), shaftKw / 1000),
                energy,
                hydraulicKw / 1000,
                test.mode().efficiencyPct(hydraulicKw, shaftKw));
    }

    private static End end(
            EfficiencyInput test,
            Section section,
            @Nullable Double absolute,
            @Nullable Double gauge,
            @Nullable Double level,
            String field,
            Worksheet sheet) {
        if (absolute != null) {
            return new End(test.absolute(absolute, field, sheet), section.elevationM());
        }
        double elevation = requireNonNullElse(level, section.elevationM());
        double air = requireNonNullElse(test.atmosphereKpaAbs(), test.standardAirKpa());
        double there = air
                * (1
                        - AIR_KG_M3_PER_KPA
                                * test.gravity()
                                * (elevation - test.highSection().elevationM())
                                / 1000);
        boolean mixed = test.points().stream()
                .anyMatch(point -> point.highPressureKpaAbs() != null || point.lowPressureKpaAbs() != null);
        if (test.atmosphereKpaAbs() == null && mixed) {
            sheet.warn("Absolute pressures stand beside gauges or levels, and the air's pressure is taken as "
                    + plain(air, 1) + " kPa. Give atmosphereKpaAbs: the weather moves it by 2 kPa, or 0.2 m of head.");
        }
        Fields.require(
                there + requireNonNullElse(gauge, 0.0) > 20,
                field.replace("Abs", "Gauge"),
                "This is nearly a vacuum. Check its sign and unit.");
        return new End(there + requireNonNullElse(gauge, 0.0), elevation);
    }
}

package org.hydroeta.engine.surface;

import static org.hydroeta.engine.input.Figures.plain;
import static org.hydroeta.engine.water.Water.ZERO_C_IN_K;

import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** One surface's heat transfer coefficient as a function of its temperature, with the air's properties of Bortoni 4.2.3. */
final class HeatTransfer {

    private static final double CONDUCTIVITY_W_M_K = 0.0271;
    private static final double VISCOSITY_M2_S = 16.96e-6;
    private static final double PRANDTL = 0.7;
    private static final double GRAVITY_M_S2 = 9.81;
    private static final double STEFAN_BOLTZMANN = 5.6704e-8;
    private static final String UNIT = "W/m²K";

    /** Pixels near the ambient temperature fall outside every law's range, and carry next to nothing. */
    private static final double NEGLIGIBLE_SHARE = 0.01;

    private final Surface surface;
    private final SurfaceModel model;
    private final double ambientC;
    private final String name;
    private final Worksheet sheet;

    HeatTransfer(Surface surface, double ambientC, String name, Worksheet sheet) {
        this.surface = surface;
        this.model = Fields.needed(
                surface.model(),
                "model",
                "Choose how the heat transfer coefficient is found. IEC_NATURAL is the guideline's for still air.");
        this.ambientC = ambientC;
        this.name = name;
        this.sheet = sheet;
    }

    /** In W/m²K. The working is shown at the mean temperature. */
    DoubleUnaryOperator coefficient(Patches patches, double meanC) {
        Clause guideline = Clause.cea("8.1.8.5");
        return switch (model) {
            case IEC_NATURAL -> constant("still air", 15, guideline);
            case IEEE_115 -> constant("IEEE 115's value", 12.4, Clause.bortoni("4.2.2"));
            case STATED -> constant("as stated", needed(surface.heatTransferWM2K(), "heatTransferWM2K"), guideline);
            case FORCED_EXTERNAL ->
                constant("11 + 3·v", 11 + 3 * needed(surface.airSpeedMs(), "airSpeedMs"), guideline);
            case FORCED_INTERNAL -> constant("5 + 3·v", 5 + 3 * needed(surface.airSpeedMs(), "airSpeedMs"), guideline);
            case SHAFT -> withRadiation(rotating(), meanC);
            case HORIZONTAL_UP, HORIZONTAL_DOWN, HORIZONTAL_CYLINDER, VERTICAL ->
                withRadiation(natural(patches, meanC), meanC);
        };
    }

    private double needed(@Nullable Double value, String field) {
        return Fields.needed(value, field, "The model " + model + " needs this.");
    }

    private DoubleUnaryOperator constant(String formula, double value, Clause source) {
        sheet.step(name + ": coefficient", formula, value, UNIT, source);
        return temperatureC -> value;
    }

    /** The rotating cylinder's Nusselt number is on its diameter, and not on its length as Bortoni has it. */
    private DoubleUnaryOperator rotating() {
        double diameter = needed(surface.diameterM(), "diameterM");
        double reynolds =
                needed(surface.speedRpm(), "speedRpm") * Math.PI / 30 * diameter * diameter / (2 * VISCOSITY_M2_S);
        double nusselt = sheet.step(
                name + ": Nusselt number",
                "0.133·(ω·D²/2ν)^0.66·Pr^0.33",
                0.133 * Math.pow(reynolds, 0.66) * Math.pow(PRANDTL, 0.33),
                "",
                Clause.bortoni("eq. 4.21"));
        return temperatureC -> CONDUCTIVITY_W_M_K * nusselt / diameter;
    }

    private DoubleUnaryOperator natural(Patches patches, double meanC) {
        boolean byDiameter = model == SurfaceModel.HORIZONTAL_CYLINDER && surface.lengthM() == null;
        double length = needed(byDiameter ? surface.diameterM() : surface.lengthM(), "lengthM");
        double scale = PRANDTL * GRAVITY_M_S2 * Math.pow(length, 3) / (VISCOSITY_M2_S * VISCOSITY_M2_S);
        DoubleUnaryOperator rayleigh = c -> scale * Math.abs(c - ambientC) / ((c + ambientC) / 2 + ZERO_C_IN_K);
        DoubleFunction<NusseltLaw> law = c -> NusseltLaw.of(model, c >= ambientC, rayleigh.applyAsDouble(c));

        double atMean = sheet.step(
                name + ": Gr·Pr", "0.7·g·L³·Δθ/(ν²·θ)", rayleigh.applyAsDouble(meanC), "", Clause.bortoni("eq. 4.9"));
        NusseltLaw used = law.apply(meanC);
        sheet.step(
                name + ": Nusselt number",
                plain(used.factor()) + "·(Gr·Pr)^" + plain(used.exponent()),
                used.nusselt(atMean),
                "",
                Clause.bortoni("table 4.2"));
        if (used.highest() != NusseltLaw.ONE_LAW_UP_TO && Math.abs(Math.log(atMean / NusseltLaw.TURBULENT)) < 0.15) {
            sheet.warnHere(
                    name
                            + " is where the laminar law gives way to the turbulent one. Its heat steps there, and its uncertainty may hold that step.");
        }
        double outside =
                patches.integral(c -> law.apply(c).holdsAt(rayleigh.applyAsDouble(c)) ? 0 : Math.abs(c - ambientC));
        boolean inRange = outside <= NEGLIGIBLE_SHARE * patches.integral(c -> Math.abs(c - ambientC));
        sheet.check(
                name + ", range of the convection law",
                Clause.bortoni("table 4.2"),
                inRange,
                String.format(
                        Locale.ROOT,
                        "For %s, Gr·Pr is %.1e at the mean temperature, and its law holds from %.0e to %.0e.",
                        name,
                        atMean,
                        used.lowest(),
                        used.highest()),
                "Some or all of the surface is outside that range: check the length, or choose a fixed coefficient.");
        return c -> CONDUCTIVITY_W_M_K / length * law.apply(c).nusselt(rayleigh.applyAsDouble(c));
    }

    private DoubleUnaryOperator withRadiation(DoubleUnaryOperator convection, double meanC) {
        double emissivity = needed(surface.emissivity(), "emissivity");
        double airK = ambientC + ZERO_C_IN_K;
        DoubleUnaryOperator radiation = c -> {
            double surfaceK = c + ZERO_C_IN_K;
            return emissivity * STEFAN_BOLTZMANN * (surfaceK + airK) * (surfaceK * surfaceK + airK * airK);
        };
        sheet.step(name + ": convection", "k·Nu/L", convection.applyAsDouble(meanC), UNIT, Clause.bortoni("eq. 4.7"));
        sheet.step(
                name + ": radiation",
                "ε·σ·(θs + θa)·(θs² + θa²)",
                radiation.applyAsDouble(meanC),
                UNIT,
                Clause.bortoni("eq. 4.13"));
        return c -> convection.applyAsDouble(c) + radiation.applyAsDouble(c);
    }
}

package org.hydroeta.engine.turbine;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.water.Water;
import org.jspecify.annotations.Nullable;

/** Where a test is made, and what follows from that. */
interface Site {

    String GRAVITY_HELP = "From the latitude and altitude if left out.";

    double latitudeDeg();

    double altitudeM();

    @Nullable
    Double gravityMs2();

    Section highSection();

    Section lowSection();

    default double gravity() {
        return requireNonNullElse(
                gravityMs2(),
                9.7803 * (1 + 0.0053 * Math.pow(Math.sin(Math.toRadians(latitudeDeg())), 2)) - 3e-6 * altitudeM());
    }

    default double showGravity(Worksheet sheet) {
        sheet.section("Site");
        Double high = highSection().areaM2();
        Double low = lowSection().areaM2();
        if (high != null && low != null && high > low) {
            sheet.warn(
                    "The high section is the wider one, which is unusual. Check that the two sections are not swapped.");
        }
        return sheet.step(
                "Gravity",
                gravityMs2() != null ? "as stated" : "9.7803·(1 + 0.0053·sin²φ) − 3·10⁻⁶·z",
                gravity(),
                "m/s²",
                Clause.PRACTICE);
    }

    /** Of the standard atmosphere. */
    default double standardAirKpa() {
        return Water.ATMOSPHERE_KPA * Math.pow(1 - 2.25577e-5 * altitudeM(), 5.25588);
    }

    /** Refuses an absolute pressure that no reference section has. */
    default double absolute(double kpa, String field, Worksheet sheet) {
        Fields.require(
                kpa >= standardAirKpa() / 2,
                field,
                plain(kpa)
                        + " kPa is less than half of the air's pressure here. Is it a gauge pressure? Add the atmosphere's, and give it in kPa.");
        if (kpa < 0.9 * standardAirKpa()) {
            sheet.warnHere(plain(kpa)
                    + " kPa is below the air's pressure here. Check that it is absolute, and not a gauge pressure.");
        }
        return kpa;
    }

    /** E of CEA 8.2.1.1, in J/kg, from two absolute pressures and two elevations. */
    default double specificEnergy(double pressureRiseKpa, double meanDensity, double heightM, double dischargeM3s) {
        double energy = 1000 * pressureRiseKpa / meanDensity
                + (Math.pow(highSection().velocityMs(dischargeM3s), 2)
                                - Math.pow(lowSection().velocityMs(dischargeM3s), 2))
                        / 2
                + gravity() * heightM;
        Fields.require(
                energy > 0,
                "",
                "The water has less energy at the high section than at the low one. Are the two swapped? The high section is the penstock's side, for a pump too.");
        return energy;
    }
}

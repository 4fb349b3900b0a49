package org.hydroeta.engine.turbine;

import static org.hydroeta.engine.input.Figures.plain;

import org.hydroeta.engine.evidence.Worksheet;

/** What no real turbine or pump shows. */
final class Efficiencies {

    private Efficiencies() {}

    static void warnIfUnusual(double efficiencyPct, Worksheet sheet) {
        if (efficiencyPct > 97 || efficiencyPct < 50) {
            sheet.warnHere("An efficiency of " + plain(efficiencyPct, 1)
                    + " % is outside the 50 to 97 % of a machine under load. Check the readings and their units.");
        }
    }
}

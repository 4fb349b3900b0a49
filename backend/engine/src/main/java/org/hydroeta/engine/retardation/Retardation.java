package org.hydroeta.engine.retardation;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.losstest.LossTest;
import org.hydroeta.engine.losstest.TestedLosses;
import org.hydroeta.engine.numerics.LinearFit;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;

/**
 * The result of the {@code retardation} method, after Zlatanovici et al. It holds for a machine that coasts with its
 * runner in air and its excitation fed from elsewhere.
 *
 * @param mechanicalKw from the no-load test; the separate losses rest on this one
 * @param coastDownMechanicalKw the same from the unexcited coast-down, as a cross-check
 * @param bearingShare of the mechanical loss, by Reinhardt's separation
 * @param shortCircuitKw all losses in the short-circuited coast-down, at its own current
 */
public record Retardation(
        @Field(label = "Separate losses") TestedLosses losses,
        @Field(label = "Moment of inertia", unit = "kg·m²") double inertiaKgM2,
        @Field(label = "No-load loss", unit = "kW") double noLoadKw,
        @Field(label = "Mechanical loss", unit = "kW") double mechanicalKw,

        @Field(label = "Mechanical loss, from the coast-down", unit = "kW")
        double coastDownMechanicalKw,

        @Field(label = "Bearings' share of it") double bearingShare,
        @Field(label = "Runner's air friction", unit = "kW") double runnerWindageKw,
        @Field(label = "Short-circuit loss", unit = "kW") double shortCircuitKw,
        List<NoLoadPoint> noLoad,
        @Field(label = "Coast-downs") List<CoastDown> coastDowns,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings)
        implements LossTest {

    /** A no-load reading, less its stator copper loss, and the line at its voltage. */
    public record NoLoadPoint(double voltageKv, double lossKw, double fittedKw) {}

    private static final double RAD_S_PER_RPM = Math.PI / 30;

    /** The accuracy that Zlatanovici claims for the method. */
    private static final double MOST_DISAGREEMENT = 0.02;

    private static final double MOST_STRAY_DOUBT = 0.1;

    public static Retardation of(RetardationInput input) {
        return Propagation.run(input, input.uncertainties(), Retardation::evaluate);
    }

    private static Retardation evaluate(RetardationInput input) {
        var sheet = new Worksheet();
        double rated = input.ratedSpeedRpm();
        NoLoadSplit split = NoLoadSplit.of(input, sheet);
        double noLoadKw =
                sheet.step("No-load loss", "mechanical + core", split.kwAt(1), "kW", Clause.zlatanovici("eq. 2"));

        requireWithinRating(input, noLoadKw, "noLoad", "Give the absorbed power in kW.");

        CoastDown excited = InvalidInputException.under(
                "excited", () -> CoastDown.of("Excited", FreeFall.in(input.excited(), rated), rated, sheet));
        double voltage =
                requireNonNullElse(input.excited().voltageKv(), input.ratedVoltageKv()) / input.ratedVoltageKv();
        Fields.require(voltage <= 1.6, "excited.voltageKv", "This is far above the rated voltage. Give both in kV.");
        double kwPerInertia = RAD_S_PER_RPM * RAD_S_PER_RPM * rated / 1000;
        double inertia = sheet.step(
                "Moment of inertia J",
                "(30/π)²·P₀/(n·dn/dt)",
                split.kwAt(voltage) / (kwPerInertia * excited.decelerationRpmS()),
                "kg·m²",
                Clause.zlatanovici("eq. 6"));

        Stretch free = InvalidInputException.under("unexcited", () -> FreeFall.in(input.unexcited(), rated));
        CoastDown unexcited =
                InvalidInputException.under("unexcited", () -> CoastDown.of("Unexcited", free, rated, sheet));
        Fields.require(
                unexcited.decelerationRpmS() < excited.decelerationRpmS(),
                "unexcited",
                "The machine slows no faster excited than unexcited. Are the traces swapped, or is one given twice?");
        double coastingKw = sheet.step(
                "Mechanical loss",
                "(π/30)²·J·n·dn/dt",
                inertia * kwPerInertia * unexcited.decelerationRpmS(),
                "kW",
                Clause.zlatanovici("eq. 7"));
        sheet.check(
                "agreement with the no-load test",
                Clause.zlatanovici("5"),
                Math.abs(coastingKw / split.mechanicalKw() - 1) <= MOST_DISAGREEMENT,
                "The mechanical loss is " + plain(coastingKw, 2) + " kW from this coast-down and "
                        + plain(split.mechanicalKw(), 2) + " kW from the no-load test.",
                "They differ by more than the method's 2 %: check that the bearings were equally warm, and the excited run's voltage.");
        double share = bearingShare(free, rated, sheet);
        double runnerKw = runnerWindageKw(input, sheet);
        double bearingKw = sheet.step(
                "Bearings, the generator's part",
                "k·mechanical loss·share",
                share * split.mechanicalKw() * input.generatorSharePct() / 100,
                "kW",
                Clause.zlatanovici("eq. 10"));
        double windageKw = sheet.step(
                "Windage",
                "(1 − k)·mechanical loss − runner",
                (1 - share) * split.mechanicalKw() - runnerKw,
                "kW",
                Clause.zlatanovici("eq. 13"));
        Fields.require(
                windageKw >= 0,
                input.runnerDiameterM() != null ? "runnerDiameterM" : "runnerWindageKw",
                "The windage comes out negative: the runner's " + plain(runnerKw, 1)
                        + " kW is more than all the air friction. The formula holds for Kaplan runners only; for another, state its loss.");

        CoastDown shorted = InvalidInputException.under(
                "shortCircuit",
                () -> CoastDown.of(
                        "Short-circuited", FreeFall.in(input.shortCircuit().trace(), rated), rated, sheet));
        double shortCircuitKw = sheet.step(
                "Short-circuit loss",
                "(π/30)²·J·n·dn/dt",
                inertia * kwPerInertia * shorted.decelerationRpmS(),
                "kW",
                Clause.zlatanovici("eq. 14"));
        requireWithinRating(
                input, shortCircuitKw, "shortCircuit", "Are its times in seconds, and is it this machine's?");
        double strayKw = strayKw(input, shortCircuitKw - split.mechanicalKw(), sheet);
        double doubtKw = Math.abs(coastingKw - split.mechanicalKw())
                * Math.pow(input.ratedStatorCurrentA() / input.shortCircuit().statorCurrentA(), 2);
        if (doubtKw > MOST_STRAY_DOUBT * strayKw) {
            sheet.warnHere("The two figures for the mechanical loss leave the stray loss in doubt by "
                    + plain(doubtKw, 1) + " kW. Check the no-load readings, and test at rated current.");
        }

        return new Retardation(
                new TestedLosses(
                        windageKw,
                        bearingKw,
                        split.coreKw(),
                        null,
                        strayKw,
                        null,
                        null,
                        null,
                        null,
                        input.ratedVoltageKv(),
                        input.ratedStatorCurrentA(),
                        null),
                inertia,
                noLoadKw,
                split.mechanicalKw(),
                coastingKw,
                share,
                runnerKw,
                shortCircuitKw,
                input.noLoad().stream()
                        .map(reading -> new NoLoadPoint(
                                reading.voltageKv(),
                                NoLoadSplit.constantKw(input, reading),
                                split.kwAt(reading.voltageKv() / input.ratedVoltageKv())))
                        .toList(),
                List.of(excited, unexcited, shorted),
                sheet.checks(),
                sheet.working(),
                List.of(),
                sheet.warnings());
    }

    private static void requireWithinRating(RetardationInput input, double lossKw, String field, String cure) {
        double kva = Math.sqrt(3) * input.ratedVoltageKv() * input.ratedStatorCurrentA();
        Fields.require(
                lossKw < kva / 4,
                field,
                "This gives a loss of " + plain(lossKw, 0) + " kW on a machine of " + plain(kva, 0) + " kVA. " + cure);
    }

    /** Reinhardt's P = k·n^1.5 + (1 − k)·n³ brakes with √n and n². */
    private static double bearingShare(Stretch unexcited, double ratedRpm, Worksheet sheet) {
        LinearFit fit = unexcited.fit(List.of(Math::sqrt, speed -> speed * speed));
        double braking = fit.coefficient(1) + fit.coefficient(2);
        double share = fit.coefficient(1) / braking;
        Fields.require(
                share >= 0 && share <= 1,
                "unexcited",
                "Reinhardt's separation gives the bearings a share of " + plain(share, 2)
                        + ", so their loss or the windage would be negative. The trace may be too short or noisy, or the runner not clear of water, or a brake on.");
        unexcited.checkFit("fit of Reinhardt's law", Clause.zlatanovici("2.3"), fit, ratedRpm, sheet);
        double uncertainty = 2 * fit.standardError(1) / braking;
        if (uncertainty > 0.05) {
            sheet.warnHere("The scatter alone leaves the bearings' share uncertain by " + plain(uncertainty, 2)
                    + ". Record a wider span of speed.");
        }
        return sheet.step(
                "Bearings' share k", "fit of P = k·n^1.5 + (1 − k)·n³", share, "", Clause.zlatanovici("eq. 9"));
    }

    private static double runnerWindageKw(RetardationInput input, Worksheet sheet) {
        Double diameter = input.runnerDiameterM();
        if (diameter != null) {
            return sheet.step(
                    "Runner's air friction",
                    "0.14·n³·D⁵, in W with n in rev/s",
                    0.14 * Math.pow(input.ratedSpeedRpm() / 60, 3) * Math.pow(diameter, 5) / 1000,
                    "kW",
                    Clause.zlatanovici("eq. 12"));
        }
        if (input.runnerWindageKw() == null) {
            sheet.warn("The runner's air friction is not given, so it is charged to the generator's windage.");
        }
        return requireNonNullElse(input.runnerWindageKw(), 0.0);
    }

    /** The printed equation 16 has the ratio of currents upside down. */
    private static double strayKw(RetardationInput input, double loadKw, Worksheet sheet) {
        double tested = input.shortCircuit().statorCurrentA();
        double rated = input.ratedStatorCurrentA();
        double busbar = sheet.step(
                "Busbar loss",
                "3·Isc²·Rbar",
                3 * tested * tested * input.busbarResistanceOhm() / 1000,
                "kW",
                Clause.zlatanovici("eq. 16"));
        double atRated = sheet.step(
                "Load loss at rated current",
                "(short-circuit − mechanical − busbar)·(In/Isc)²",
                (loadKw - busbar) * Math.pow(rated / tested, 2),
                "kW",
                Clause.zlatanovici("eq. 16"));
        double copper = sheet.step(
                "Stator copper at rated current",
                "3·In²·R",
                3 * rated * rated * input.statorResistanceOhm() / 1000,
                "kW",
                Clause.zlatanovici("eq. 17"));
        Fields.require(
                atRated >= copper,
                "shortCircuit",
                "The stray-load loss comes out negative, at " + plain(atRated - copper, 1)
                        + " kW. The resistance may be line to line and not per phase, or for a hotter winding; or the current or the trace is another run's.");
        return sheet.step(
                "Stray load", "load loss − stator copper", atRated - copper, "kW", Clause.zlatanovici("eq. 17"));
    }
}

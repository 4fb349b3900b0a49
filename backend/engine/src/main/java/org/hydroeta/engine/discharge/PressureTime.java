package org.hydroeta.engine.discharge;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.numerics.Statistics;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;
import org.hydroeta.engine.water.Water;

/**
 * The result of the {@code pressure-time} method: Q₀ = ∫(Δp + k·Q|Q|)dt/(ρF) + leakage. It holds for a rigid water
 * column between the taps, with friction that keeps its steady square law.
 *
 * @param trace thinned for plotting, with the zero taken off
 */
public record PressureTime(
        @Field(label = "Discharge", unit = "m³/s") double dischargeM3s,
        @Field(label = "Pipe factor", unit = "1/m") double pipeFactorPerM,
        @Field(label = "Steady loss", unit = "kPa") double steadyLossKpa,
        double closureStartS,
        double closureEndS,
        double averagedFromS,
        double averagedToS,
        List<Instantaneous> trace,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    /** One moment of the closure. {@code frictionKpa} is the friction line, −k·Q|Q|. */
    public record Instantaneous(
            double timeS, double differentialPressureKpa, double frictionKpa, double dischargeM3s) {}

    private static final Clause SOURCE = Clause.cea("8.2.1.1 b");
    private static final Clause OWN = new Clause("Hydroeta", "own rule");
    private static final int MOST_ROUNDS = 200;
    private static final int MOST_POINTS = 2000;

    public static PressureTime of(PressureTimeInput input) {
        // Found once, so that an error in the readings cannot move the windows.
        Closure closure = Closure.in(input);
        return Propagation.run(input, input.uncertainties(), moved -> evaluate(moved, closure));
    }

    private static PressureTime evaluate(PressureTimeInput input, Closure closure) {
        var sheet = new Worksheet();
        sheet.section("Closure");
        double[] seconds = Statistics.array(input.timeS());
        double[] pa = input.differentialPressureKpa().stream()
                .mapToDouble(kpa -> 1000 * (kpa - input.zeroKpa()))
                .toArray();
        double factor = sheet.step(
                "Pipe factor F",
                "Σ L/A",
                input.segments().stream()
                        .mapToDouble(segment -> segment.lengthM() / segment.areaM2())
                        .sum(),
                "1/m",
                SOURCE);
        double inertia = factor
                * sheet.step(
                        "Density",
                        "of the water",
                        Water.at(input.waterTemperatureC(), input.pressureKpaAbs())
                                .densityKgM3(),
                        "kg/m³",
                        new Clause("IAPWS-IF97", "region 1"));
        double lossPa = 1000
                * sheet.step(
                        "Steady loss",
                        "−mean Δp before the closure",
                        -meanOver(seconds, pa, 0, closure.start()) / 1000,
                        "kPa",
                        SOURCE);
        double leakage = requireNonNullElse(input.leakageM3s(), 0.0);
        if (input.leakageM3s() == null) {
            sheet.warn("No leakage is given, so the gates are taken to be tight.");
        }
        if (input.pressureKpaAbs() == Water.ATMOSPHERE_KPA) {
            sheet.warn(
                    "The density is taken at the air's pressure. Give pressureKpaAbs: each 100 m of head lowers the discharge by 0.05 %.");
        }
        if (lossPa < 0) {
            sheet.warn(
                    "Before the closure the pressure is higher downstream. That fits a widening conduit only: else take the static difference off, as zeroKpa.");
        }

        double[] flow = solve(seconds, pa, lossPa, inertia, leakage, closure);
        double discharge = sheet.step("Discharge", "∫(Δp + k·Q|Q|)dt/(ρ·F) + leakage", flow[0], "m³/s", SOURCE);
        double friction = sheet.step(
                "Friction coefficient k", "steady loss/Q₀²", lossPa / (discharge * discharge), "Pa·s²/m⁶", SOURCE);
        double speed = discharge
                / input.segments().stream()
                        .mapToDouble(PressureTimeInput.Segment::areaM2)
                        .min()
                        .orElseThrow();
        Fields.require(
                speed < 30,
                "differentialPressureKpa",
                "This gives a velocity of " + plain(speed, 0)
                        + " m/s. Give pressures in kPa and times in s, and check the segments.");
        check(seconds, pa, flow, friction, inertia, closure, sheet);

        int stride = (pa.length - 1) / MOST_POINTS + 1;
        List<Instantaneous> trace = IntStream.iterate(0, i -> i < pa.length, i -> i + stride)
                .mapToObj(i -> new Instantaneous(
                        seconds[i], pa[i] / 1000, -friction * flow[i] * Math.abs(flow[i]) / 1000, flow[i]))
                .toList();
        return new PressureTime(
                discharge,
                factor,
                lossPa / 1000,
                seconds[closure.start()],
                seconds[closure.end()],
                seconds[closure.averageFrom()],
                seconds[closure.averageTo()],
                trace,
                sheet.checks(),
                sheet.working(),
                List.of(),
                sheet.warnings());
    }

    /** Q(t), from a first flow that is corrected until the mean flow after the closure is the leakage. */
    private static double[] solve(
            double[] seconds, double[] pa, double lossPa, double inertia, double leakage, Closure closure) {
        double[] flow = new double[pa.length];
        double first = leakage
                + (meanOver(seconds, pa, closure.start(), closure.end()) + lossPa / 2)
                        * (seconds[closure.end()] - seconds[closure.start()])
                        / inertia;
        for (int round = 0; round < MOST_ROUNDS && first > 0; round++) {
            double friction = lossPa / (first * first);
            Arrays.fill(flow, first);
            for (int i = closure.start() + 1; i < flow.length; i++) {
                double step = (seconds[i] - seconds[i - 1]) / inertia;
                double before = pa[i - 1] + friction * flow[i - 1] * Math.abs(flow[i - 1]);
                double guess = flow[i - 1] - step * before;
                flow[i] = flow[i - 1] - step * (before + pa[i] + friction * guess * Math.abs(guess)) / 2;
            }
            double excess = meanOver(seconds, flow, closure.averageFrom(), closure.averageTo()) - leakage;
            if (Math.abs(excess) < 1e-11 * first) {
                return flow;
            }
            first -= excess;
        }
        throw new InvalidInputException(
                "differentialPressureKpa",
                "No discharge fits this trace. Check its sign, its zero, and the closure's times.");
    }

    private static double meanOver(double[] seconds, double[] values, int from, int to) {
        double sum = 0;
        for (int i = from + 1; i <= to; i++) {
            sum += (values[i] + values[i - 1]) / 2 * (seconds[i] - seconds[i - 1]);
        }
        return sum / (seconds[to] - seconds[from]);
    }

    private static void check(
            double[] seconds,
            double[] pa,
            double[] flow,
            double friction,
            double inertia,
            Closure closure,
            Worksheet sheet) {
        Optional<String> damage = TraceDamage.in(seconds, pa, closure, inertia * flow[0]);
        sheet.check(
                "sound record",
                OWN,
                damage.isEmpty(),
                damage.orElse("No gap, clipping or wild reading was found."),
                "That changes the discharge: record the closure again.");
        sheet.check(
                "whole after-oscillations",
                OWN,
                closure.isAveraged(),
                "Whole oscillations averaged: " + closure.oscillations() + ".",
                "Record at least two: an arbitrary end can cost most of a per cent.");
        int from = closure.averageFrom();
        int to = closure.averageTo();
        double zeroPa = (flow[from] - flow[to]) * inertia / (seconds[to] - seconds[from]);
        double effectPct = 100
                * Math.abs(zeroPa)
                * ((seconds[from] + seconds[to]) / 2 - seconds[closure.start()])
                / inertia
                / flow[0];
        sheet.check(
                "zero after the closure",
                OWN,
                effectPct <= 0.3,
                "After the closure the pressure averages " + plain(zeroPa / 1000, 4) + " kPa, which is worth up to "
                        + plain(effectPct, 2) + " % of the discharge.",
                "If the gates were still closing, give closureEndS. Only if it reads so in still water, add it to zeroKpa.");
        int half = closure.start() / 2;
        double changePa = Math.abs(meanOver(seconds, pa, 0, half) - meanOver(seconds, pa, half, closure.start()));
        double unsteadyPct = 100 * changePa * (seconds[closure.start()] - seconds[0]) / 2 / inertia / flow[0];
        sheet.check(
                "steady flow before the closure",
                OWN,
                unsteadyPct <= 0.3,
                "The two halves of the steady part differ by " + plain(changePa / 1000, 4) + " kPa, beside a loss of "
                        + plain(friction * flow[0] * flow[0] / 1000, 3) + " kPa.",
                "The closure may start earlier than marked, or the flow was still swinging.");
    }
}

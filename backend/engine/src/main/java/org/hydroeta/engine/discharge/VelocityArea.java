package org.hydroeta.engine.discharge;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydroeta.engine.discharge.VelocityAreaInput.Meter;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;
import org.hydroeta.engine.water.Water;

/**
 * The result of the {@code velocity-area} method.
 *
 * @param profiles along each arm from the axis, or each vertical from the floor
 */
public record VelocityArea(
        @Field(label = "Discharge", unit = "m³/s") double dischargeM3s,
        @Field(label = "Mean velocity", unit = "m/s") double meanVelocityMs,
        @Field(label = "Wall exponent") double wallExponent,
        List<Profile> profiles,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    public record Profile(String name, double meanVelocityMs, List<ProfilePoint> readings, List<ProfilePoint> curve) {}

    public record ProfilePoint(double distanceM, double velocityMs) {}

    private static final Clause SOURCE = Clause.cea("8.2.1.1 a");
    private static final double USUAL_EXPONENT = 7;

    public static VelocityArea of(VelocityAreaInput input) {
        // Grouped once, so that an error in a position cannot move a meter to another line.
        List<MeterLine> lines = MeterLine.allOf(input);
        return Propagation.run(input, input.uncertainties(), moved -> evaluate(moved, lines));
    }

    private static double velocityOf(VelocityAreaInput input, Meter meter) {
        if (meter.velocityMs() != null) {
            return meter.velocityMs();
        }
        double density = Water.at(
                        Fields.needed(input.waterTemperatureC(), "waterTemperatureC", "Pitot tubes need it."),
                        Water.ATMOSPHERE_KPA)
                .densityKgM3();
        return Fields.needed(input.pitotCoefficient(), "pitotCoefficient", "Give it, from the tubes' calibration.")
                * Math.sqrt(2000 * requireNonNull(meter.differentialPressureKpa()) / density);
    }

    private static VelocityArea evaluate(VelocityAreaInput input, List<MeterLine> lines) {
        var sheet = new Worksheet();
        sheet.section("Section");
        List<Double> positions = MeterLine.positions(input);
        List<Double> velocities =
                input.meters().stream().map(meter -> velocityOf(input, meter)).toList();
        double exponent = exponent(input, lines, positions, velocities, sheet);
        DoubleUnaryOperator betweenWalls = x -> Math.pow(x * (1 - x), 1 / exponent);
        DoubleUnaryOperator law = switch (input.shape()) {
            case ROUND -> x -> Math.pow(1 - x, 1 / exponent);
            case RECTANGULAR -> betweenWalls;
            case OPEN_CHANNEL -> x -> Math.pow(x, 1 / exponent);
        };
        List<Profile> profiles = lines.stream()
                .map(line -> profile(input, line, traverse(line, positions, velocities, law), sheet))
                .toList();
        double[] means = profiles.stream().mapToDouble(Profile::meanVelocityMs).toArray();
        double[] places = lines.stream().mapToDouble(MeterLine::at).toArray();
        double mean = sheet.step(
                "Mean velocity",
                input.isRound() ? "the arms, each by its sector" : "the verticals, across the width",
                input.isRound()
                        ? aroundCircle(places, means, sheet)
                        : new Traverse(places, means, betweenWalls).mean(x -> 1),
                "m/s",
                SOURCE);
        double area = sheet.step(
                "Area",
                input.isRound() ? "π·D²/4" : "width·height",
                input.isRound()
                        ? Math.PI * Math.pow(input.lineLengthM(), 2)
                        : requireNonNull(input.widthM()) * input.lineLengthM(),
                "m²",
                SOURCE);
        double discharge = sheet.step(
                "Discharge",
                "mean velocity·area·(1 − blockage)",
                mean * area * (1 - input.blockagePct() / 100),
                "m³/s",
                SOURCE);
        if (!input.isRound()) {
            double lowest = lines.stream()
                    .mapToDouble(line -> positions.get(line.meters().get(0)))
                    .max()
                    .orElseThrow();
            sheet.check(
                    "nearness to the floor and the walls",
                    new Clause("Hydroeta", "own rule"),
                    lowest <= 0.2 && places[0] <= 0.2 && places[places.length - 1] >= 0.8,
                    "The meters start at " + plain(100 * lowest, 0) + " % of the height, and span "
                            + plain(100 * places[0], 0) + " to " + plain(100 * places[places.length - 1], 0)
                            + " % of the width.",
                    "Come within 20 % of each wall.");
        }
        lines.forEach(
                line -> warnOfOddMeters(line, i -> velocities.get(i) / law.applyAsDouble(positions.get(i)), sheet));
        int fewest = lines.stream().mapToInt(line -> line.meters().size()).min().orElseThrow();
        double reach = lines.stream()
                .mapToDouble(
                        line -> positions.get(line.meters().get(line.meters().size() - 1)))
                .min()
                .orElseThrow();
        sheet.check(
                "cover of the section",
                new Clause("Hydroeta", "own rule"),
                lines.size() >= 4 && fewest >= 4 && reach >= 0.8,
                "There are " + lines.size() + " lines of at least " + fewest + " meters, reaching to "
                        + plain(100 * reach, 0) + " % of their length.",
                "Use four lines of four, to 80 %: the rest is only the wall's law.");
        return new VelocityArea(
                discharge, mean, exponent, profiles, sheet.checks(), sheet.working(), List.of(), sheet.warnings());
    }

    private static void warnOfOddMeters(MeterLine line, IntToDoubleFunction overWallLaw, Worksheet sheet) {
        double middle = line.meters().stream()
                .mapToDouble(overWallLaw::applyAsDouble)
                .sorted()
                .skip(line.meters().size() / 2)
                .findFirst()
                .orElseThrow();
        line.meters().stream()
                .filter(i -> Math.abs(overWallLaw.applyAsDouble(i) / middle - 1) > 0.3)
                .forEach(
                        i -> sheet.warn(
                                "Meter " + (i + 1)
                                        + " is more than 30 % off the profile of its line. It may be fouled or misread, and it counts all the same."));
    }

    private static Traverse traverse(
            MeterLine line, List<Double> positions, List<Double> velocities, DoubleUnaryOperator law) {
        double[] along = line.meters().stream().mapToDouble(positions::get).toArray();
        for (int i = 1; i < along.length; i++) {
            Fields.require(
                    along[i] > along[i - 1],
                    "meters[" + line.meters().get(i) + "]",
                    "Another meter is at this place. Give their mean in one row.");
        }
        return new Traverse(
                along, line.meters().stream().mapToDouble(velocities::get).toArray(), law);
    }

    private static Profile profile(VelocityAreaInput input, MeterLine line, Traverse traverse, Worksheet sheet) {
        double length = input.lineLengthM();
        String name = input.isRound()
                ? "Arm at " + plain(360 * line.at(), 1) + "°"
                : "Vertical at " + plain(requireNonNull(input.widthM()) * line.at(), 3) + " m";
        double mean = sheet.step(
                name,
                input.isRound() ? "∫ v d(r/R)²" : "∫ v dy / H",
                traverse.mean(x -> input.isRound() ? 2 * x : 1),
                "m/s",
                SOURCE);
        return new Profile(
                name,
                mean,
                IntStream.range(0, traverse.positions.length)
                        .mapToObj(i -> new ProfilePoint(length * traverse.positions[i], traverse.velocities[i]))
                        .toList(),
                IntStream.rangeClosed(0, 40)
                        .mapToDouble(i -> (1 - Math.cos(Math.PI * i / 40)) / 2)
                        .mapToObj(x -> new ProfilePoint(length * x, traverse.at(x)))
                        .toList());
    }

    private static double aroundCircle(double[] turns, double[] means, Worksheet sheet) {
        double sum = 0;
        for (int i = 0; i < turns.length; i++) {
            double gap = i + 1 < turns.length ? turns[i + 1] - turns[i] : turns[0] + 1 - turns[i];
            sum += gap * (means[i] + means[(i + 1) % turns.length]) / 2;
            if (gap > 0.51) {
                sheet.warn("More than half of the section has no arm, so a lopsided flow would go unseen.");
            }
        }
        return sum;
    }

    /** In a round section, from the two outermost meters of all arms together. */
    private static double exponent(
            VelocityAreaInput input,
            List<MeterLine> lines,
            List<Double> positions,
            List<Double> velocities,
            Worksheet sheet) {
        if (input.wallExponent() != null) {
            return input.wallExponent();
        }
        if (!input.isRound()) {
            sheet.warn("The wall exponent is taken as 7. Give wallExponent if another is agreed.");
            return USUAL_EXPONENT;
        }
        double byDistance = 0;
        double byVelocity = 0;
        for (MeterLine line : lines) {
            int outer = line.meters().get(line.meters().size() - 1);
            int inner = line.meters().get(line.meters().size() - 2);
            byDistance += Math.log((1 - positions.get(inner)) / (1 - positions.get(outer)));
            byVelocity += Math.log(velocities.get(inner) / velocities.get(outer));
        }
        double exponent = byVelocity * 20 <= byDistance ? 20 : Math.max(2, byDistance / byVelocity);
        if (exponent < 4 || exponent > 14) {
            sheet.warn(
                    "The outermost meters give a wall exponent outside the 4 to 14 of a developed flow. Check them, or give wallExponent.");
        }
        return sheet.step("Wall exponent m", "from the two outermost meters", exponent, "", SOURCE);
    }
}

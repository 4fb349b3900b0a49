package org.hydroeta.engine.discharge;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.hydroeta.engine.discharge.AcousticInput.Integration;
import org.hydroeta.engine.discharge.AcousticInput.MeterType;
import org.hydroeta.engine.discharge.AcousticInput.SoundPath;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.LinearFit;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;

/** The result of the {@code acoustic} method: Q = (D/2)·Σ W·v·L·sin φ in each plane, and the mean of the planes. */
public record Acoustic(
        @Field(label = "Discharge", unit = "m³/s") double dischargeM3s,
        @Field(label = "Paths") List<PathVelocity> paths,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    public record PathVelocity(
            int plane,
            double positionRatio,
            @Field(label = "Velocity", unit = "m/s") double velocityMs,
            double soundSpeedMs,
            double weight) {}

    private static final Clause SOURCE = Clause.cea("8.2.1.1 g");

    /** Further off its place, a path no longer fits the quadrature. */
    private static final double MOST_OFFSET = 0.05;

    public static Acoustic of(AcousticInput input) {
        return Propagation.run(input, input.uncertainties(), Acoustic::evaluate);
    }

    private static Acoustic evaluate(AcousticInput input) {
        var sheet = new Worksheet();
        sheet.section("Paths");
        List<SoundPath> paths = input.paths();
        Map<Integer, List<Integer>> planes = IntStream.range(0, paths.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -paths.get(i).positionRatio()))
                .collect(Collectors.groupingBy(i -> paths.get(i).plane(), TreeMap::new, Collectors.toList()));
        double[] weights = new double[paths.size()];
        planes.values().forEach(places -> weigh(input, places, weights));
        List<PathVelocity> velocities =
                Fields.each("paths", paths, (path, i) -> velocity(input, path, "Path " + (i + 1), weights[i], sheet));

        double[] byPlane = planes.entrySet().stream()
                .mapToDouble(plane -> sheet.step(
                        "Discharge by plane " + plane.getKey(),
                        "(D/2)·Σ W·v·L·sin φ",
                        input.diameterM()
                                / 2
                                * plane.getValue().stream()
                                        .mapToDouble(
                                                i -> weights[i] * velocities.get(i).velocityMs * chord(paths.get(i)))
                                        .sum(),
                        "m³/s",
                        SOURCE))
                .toArray();
        double discharge = sheet.step(
                "Discharge",
                "mean of the planes",
                Arrays.stream(byPlane).average().orElseThrow(),
                "m³/s",
                SOURCE);
        int fewest = planes.values().stream().mapToInt(List::size).min().orElseThrow();
        sheet.check(
                "number of paths",
                SOURCE,
                fewest >= 4,
                "Paths in a plane: " + fewest + ".",
                "The guideline names four.");
        DoubleSummaryStatistics sound =
                velocities.stream().mapToDouble(PathVelocity::soundSpeedMs).summaryStatistics();
        if (sound.getMax() > 1.003 * sound.getMin()) {
            sheet.warn("The paths give speeds of sound from " + plain(sound.getMin(), 1) + " to "
                    + plain(sound.getMax(), 1) + " m/s in one water. Check their lengths and delays.");
        }
        if (requireNonNullElse(input.unitPowerMw(), 0.0) > 15) {
            sheet.warn(
                    "Note: CEA 8.2.1.1 g names acoustic meters up to 15 MW. That may bind only non-intrusive ones, and this one is "
                            + (input.meterType() == null
                                    ? "of no stated type"
                                    : input.meterType() == MeterType.INTRUSIVE ? "intrusive" : "non-intrusive")
                            + ".");
        }
        return new Acoustic(discharge, velocities, sheet.checks(), sheet.working(), List.of(), sheet.warnings());
    }

    private static double chord(SoundPath path) {
        return path.lengthM() * Math.sin(Math.toRadians(path.angleDeg()));
    }

    private static PathVelocity velocity(
            AcousticInput input, SoundPath path, String name, double weight, Worksheet sheet) {
        double with = 1e6 / path.downstreamTimeUs();
        double against = 1e6 / path.upstreamTimeUs();
        double sound = path.lengthM() * (with + against) / 2;
        Fields.require(
                sound > 1350 && sound < 1600,
                "lengthM",
                "This path gives a speed of sound of " + plain(sound, 0)
                        + " m/s, where water has 1400 to 1550. Give its length in m, and its times in µs.");
        double across = input.diameterM() * Math.sqrt(1 - path.positionRatio() * path.positionRatio());
        double misfit = Math.abs(chord(path) / across - 1);
        Fields.require(
                misfit < 0.2,
                "angleDeg",
                "At this angle the path spans " + plain(chord(path), 3) + " m, but the section is " + plain(across, 3)
                        + " m wide there. Check the diameter, the position and the angle to the axis.");
        if (misfit > 0.02) {
            sheet.warn(name + " spans " + plain(chord(path), 3) + " m of the " + plain(across, 3)
                    + " m from wall to wall, and the sum covers only what it spans. Check its geometry.");
        }
        sheet.step(
                name + ": weight W",
                (input.integration() == Integration.OWICS ? "OWICS" : "Gauss-Jacobi") + ", at the paths' own positions",
                weight,
                "",
                SOURCE);
        double velocity = sheet.step(
                name + ": velocity",
                "L/(2·cos φ)·(1/t↓ − 1/t↑)",
                path.lengthM() * (with - against) / (2 * Math.cos(Math.toRadians(path.angleDeg()))),
                "m/s",
                SOURCE);
        return new PathVelocity(path.plane(), path.positionRatio(), velocity, sound, weight);
    }

    /** Fills in the weights of one plane's paths, which come from the top down. */
    private static void weigh(AcousticInput input, List<Integer> places, double[] weights) {
        int count = places.size();
        double[] positions = places.stream()
                .mapToDouble(i -> input.paths().get(i).positionRatio())
                .toArray();
        for (int k = 0; k < count; k++) {
            double nominal = Math.cos((k + 1) * Math.PI / (count + 1));
            Fields.require(
                    Math.abs(positions[k] - nominal) <= MOST_OFFSET && (k == 0 || positions[k] < positions[k - 1]),
                    "paths[" + places.get(k) + "].positionRatio",
                    "With " + count + " paths in a plane, this one belongs at " + plain(nominal, 4)
                            + ". Is a path missing, or in the other plane?");
        }
        // At Gauss-Jacobi's own places this gives π/(n + 1)·√(1 − x²), a formula that is far off beside them.
        double[] found = exactFor(input.integration() == Integration.OWICS ? input.owicsExponent() : 0.5, positions);
        IntStream.range(0, count).forEach(k -> weights[places.get(k)] = found[k]);
    }

    /** The weights that integrate (1 − x²)^κ times any polynomial of fewer terms than there are paths. */
    private static double[] exactFor(double kappa, double[] positions) {
        double[] moments = new double[positions.length];
        moments[0] = Math.sqrt(Math.PI) * Gamma.gamma(kappa + 1) / Gamma.gamma(kappa + 1.5);
        for (int power = 2; power < moments.length; power += 2) {
            moments[power] = moments[power - 2] * (power - 1) / (power + 2 * kappa + 1);
        }
        return LinearFit.of(
                        moments,
                        Arrays.stream(positions)
                                .mapToObj(x -> IntStream.range(0, moments.length)
                                        .mapToDouble(power -> Math.pow(x, power) * Math.pow(1 - x * x, kappa))
                                        .toArray())
                                .toArray(double[][]::new))
                .coefficients();
    }
}

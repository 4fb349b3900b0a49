package org.hydroeta.engine.calorimetry;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydroeta.engine.calorimetry.HeatRun.RunKind;
import org.hydroeta.engine.calorimetry.SquareLaw.SquareLawRun;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.losstest.VoltageSteps;
import org.jspecify.annotations.Nullable;

/** The separate losses, from the differences between the runs without load (CEA 8.1.8.1, 8.1.8.2 and 8.1.8.4). */
final class Separation {

    /** No run goes this far past its rating: such a reading is in another unit. */
    static final double HIGHEST_PU = 1.6;

    final double windageKw;
    final SquareLaw core;
    final SquareLaw stray;

    private final CalorimetricInput input;
    private final List<RunHeat> heats;
    private final Worksheet sheet;

    Separation(CalorimetricInput input, List<RunHeat> heats, Worksheet sheet) {
        this.input = input;
        this.heats = heats;
        this.sheet = sheet;
        sheet.section("Separate losses");
        DoubleSummaryStatistics unexcited = heats.stream()
                .filter(heat -> heat.kind() == RunKind.UNEXCITED)
                .mapToDouble(RunHeat::totalKw)
                .summaryStatistics();
        if (unexcited.getMax() - unexcited.getMin() > SquareLaw.MOST_MISFIT * unexcited.getAverage()) {
            sheet.warn("The unexcited runs give from " + plain(unexcited.getMin(), 1) + " to "
                    + plain(unexcited.getMax(), 1)
                    + " kW, and every loss rests on their mean. Find which is wrong, and leave it out.");
        }
        windageKw =
                sheet.step("Windage", "heat of the unexcited run", unexcited.getAverage(), "kW", Clause.cea("8.1.8.1"));
        core = fit(
                new Law(
                        RunKind.OPEN_CIRCUIT,
                        "Core",
                        "voltageKv",
                        "voltage",
                        "kV",
                        "heat − windage − rotor copper",
                        Clause.cea("8.1.8.2")),
                input.ratedVoltageKv(),
                HeatRun::voltageKv,
                run -> 0);
        stray = fit(
                new Law(
                        RunKind.SHORT_CIRCUIT,
                        "Stray load",
                        "statorCurrentA",
                        "current",
                        "A",
                        "heat − windage − both copper losses − core at its voltage",
                        Clause.cea("8.1.8.4.1")),
                input.ratedStatorCurrentA(),
                HeatRun::statorCurrentA,
                this::coreInShortCircuitKw);
        checkSteps();
    }

    /** CEA 8.1.8.4 also allows this run as a motor at about a third of rated voltage. */
    private double coreInShortCircuitKw(HeatRun run) {
        if (run.voltageKv() == null || run.voltageKv() == 0) {
            return 0;
        }
        Fields.require(
                core.at() != null,
                "ratedVoltageKv",
                "A short-circuit run gives a voltage, and its core loss cannot be taken off without this.");
        return core.kwAt(run.voltageKv());
    }

    private record Law(
            RunKind kind, String loss, String field, String quantity, String unit, String formula, Clause source) {}

    private SquareLaw fit(
            Law law,
            @Nullable Double rated,
            Function<HeatRun, @Nullable Double> readingOf,
            ToDoubleFunction<HeatRun> otherKw) {
        int[] places = IntStream.range(0, heats.size())
                .filter(i -> heats.get(i).kind() == law.kind)
                .toArray();
        var runs = new ArrayList<SquareLawRun>();
        for (int i : places) {
            RunHeat heat = heats.get(i);
            Double reading = readingOf.apply(input.runs().get(i));
            String field = "runs[" + i + "]." + law.field;
            if (reading == null) {
                Fields.require(places.length == 1, field, "In a series, every run needs its " + law.quantity + ".");
                sheet.warn(heat.name() + " gives no " + law.quantity + ", so it is taken to be at rated " + law.quantity
                        + ".");
            } else {
                Fields.require(
                        reading > 0 && (rated == null || (reading <= HIGHEST_PU * rated && reading >= 0.01 * rated)),
                        field,
                        "A run at " + plain(reading) + " " + law.unit + " does not fit the rating. Give both in "
                                + law.unit + ".");
            }
            double remainder = heat.totalKw()
                    - windageKw
                    - heat.rotorCopperKw()
                    - heat.statorCopperKw()
                    - otherKw.applyAsDouble(input.runs().get(i));
            runs.add(new SquareLawRun(
                    heat.name(),
                    reading,
                    sheet.step(
                            law.loss + " in " + heat.name().toLowerCase(Locale.ROOT),
                            law.formula,
                            remainder,
                            "kW",
                            law.source)));
        }
        SquareLaw fitted = SquareLaw.of(List.copyOf(runs), rated, sheet);
        Fields.require(
                fitted.lossKw() >= 0,
                "runs[" + places[0] + "]",
                "The " + law.loss.toLowerCase(Locale.ROOT) + " loss comes out negative, at " + plain(fitted.lossKw(), 1)
                        + " kW: this run's heat is less than the windage and copper losses in it."
                        + " A circuit may be missing from it, a flow misread, the machine not yet warm, or a copper loss or resistance too high.");
        String at = fitted.at() == null ? "rated " + law.quantity : plain(fitted.at()) + " " + law.unit;
        if (rated == null && fitted.at() != null) {
            sheet.warn("No rated " + law.quantity + " is given, so the " + law.loss.toLowerCase(Locale.ROOT)
                    + " loss is that at " + at + ".");
        }
        sheet.step(
                law.loss + " at " + at,
                runs.size() == 1
                        ? "scaled by the square of " + law.quantity
                        : "least squares on the square of " + law.quantity,
                fitted.lossKw(),
                "kW",
                law.source);
        return fitted;
    }

    private void checkSteps() {
        double ratedKv = requireNonNullElse(core.at(), 1.0);
        sheet.section("Open-circuit runs");
        VoltageSteps.check(
                core.runs().stream()
                        .map(run -> requireNonNullElse(run.reading(), ratedKv) / ratedKv)
                        .toList(),
                sheet);

        double ratedA = requireNonNullElse(stray.at(), 1.0);
        long[] steps = stray.runs().stream()
                .mapToLong(run -> Math.round(100 * requireNonNullElse(run.reading(), ratedA) / ratedA))
                .distinct()
                .sorted()
                .toArray();
        sheet.section("Short-circuit runs");
        // "About six", and for large machines up to 60 % only.
        sheet.check(
                "steps of current",
                Clause.cea("8.1.8.4"),
                steps.length >= 5 && steps[0] <= 35 && steps[steps.length - 1] >= 60,
                "The currents are "
                        + Arrays.stream(steps).mapToObj(Long::toString).collect(joining(", ")) + " % of rated.",
                "Take about six steps, from the highest that the maker allows down to 25 %.");
    }
}

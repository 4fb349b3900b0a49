package org.hydroeta.engine.calorimetry;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.calorimetry.CalorimetricInput.BearingRun;
import org.hydroeta.engine.calorimetry.HeatRun.RunKind;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.generator.Losses;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.losstest.LossTest;
import org.hydroeta.engine.losstest.TestedLosses;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * The result of the {@code calorimetric} method (CEA 8.1.8, Bortoni 4.3). Surface heat is part of each run, and so is not
 * added again as CEA 8.1.8.6 seems to.
 *
 * @param losses absent, as are {@code core} and {@code stray}, if there were only runs on load
 */
public record Calorimetric(
        @Field(label = "Separate losses") @Nullable TestedLosses losses,
        @Field(label = "On load") List<LoadTotal> onLoad,
        @Field(label = "Runs") List<RunHeat> runs,
        @Nullable SquareLaw core,
        @Nullable SquareLaw stray,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings)
        implements LossTest {

    public static Calorimetric of(CalorimetricInput input) {
        // Chosen once, so that a reading's error cannot switch between two runs.
        Optional<Integer> highest = runsOnLoad(input).stream()
                .max(Comparator.comparingDouble(
                        i -> Math.abs(requireNonNull(input.runs().get(i).activePowerMw()))));
        return Propagation.run(input, input.uncertainties(), moved -> evaluate(moved, highest));
    }

    private static Calorimetric evaluate(CalorimetricInput input, Optional<Integer> highest) {
        var sheet = new Worksheet();
        if (input.stator() != null) {
            input.stator().show("Stator winding", input.referenceTemperatureC(), sheet);
        }
        if (input.rotor() != null) {
            input.rotor().show("Rotor winding", input.referenceTemperatureC(), sheet);
        }
        List<RunHeat> heats = Fields.each("runs", input.runs(), (run, i) -> RunHeat.of(input, run, i, sheet));
        warnOfLostCircuits(heats, sheet);
        List<Integer> loaded = runsOnLoad(input);
        Double bearingKw = bearingKw(input, heats, highest, sheet);
        Separation separation = heats.stream().anyMatch(heat -> heat.kind() == RunKind.OPEN_CIRCUIT)
                ? new Separation(input, heats, sheet)
                : null;
        List<LoadTotal> onLoad = loaded.stream()
                .map(i -> InvalidInputException.under(
                        "runs[" + i + "]",
                        () -> LoadTotal.of(input, input.runs().get(i), heats.get(i), separation, bearingKw, sheet)))
                .toList();
        TestedLosses losses = separation == null
                ? null
                : losses(
                        input,
                        separation,
                        bearingKw,
                        highest.map(input.runs()::get).orElse(null),
                        highest.map(i -> onLoad.get(loaded.indexOf(i)).separate())
                                .orElse(null));
        return new Calorimetric(
                losses,
                onLoad,
                heats,
                separation == null ? null : separation.core,
                separation == null ? null : separation.stray,
                sheet.checks(),
                sheet.working(),
                List.of(),
                sheet.warnings());
    }

    private static List<Integer> runsOnLoad(CalorimetricInput input) {
        return IntStream.range(0, input.runs().size())
                .filter(i -> input.runs().get(i).kind() == RunKind.LOAD)
                .boxed()
                .toList();
    }

    private static void warnOfLostCircuits(List<RunHeat> heats, Worksheet sheet) {
        long counts = heats.stream()
                .map(heat -> heat.circuits().stream()
                        .filter(circuit -> circuit.cools() == CoolingCircuit.Cooled.MACHINE)
                        .count())
                .distinct()
                .count();
        if (counts > 1) {
            sheet.warn(
                    "The runs differ in how many circuits cool the machine. Check that none is missing, and that each bearing's circuit is marked as such.");
        }
    }

    private static @Nullable Double bearingKw(
            CalorimetricInput input, List<RunHeat> heats, Optional<Integer> highestLoad, Worksheet sheet) {
        if (input.bearingsFrom() == BearingRun.LOAD) {
            return Fields.needed(
                    highestLoad.map(i -> heats.get(i).bearingKw()).orElse(null),
                    "bearingsFrom",
                    "The run at the highest load has no circuit that cools a bearing. Add one, or take the unexcited run's.");
        }
        OptionalDouble unexcited = heats.stream()
                .filter(heat -> heat.kind() == RunKind.UNEXCITED)
                .flatMap(heat -> Stream.ofNullable(heat.bearingKw()))
                .mapToDouble(Double::doubleValue)
                .average();
        if (unexcited.isEmpty()
                && heats.stream()
                        .anyMatch(heat -> heat.kind() != RunKind.UNEXCITED
                                && (heat.kind() != RunKind.LOAD || heat.bearingKw() == null))) {
            sheet.warn(
                    "No circuit of an unexcited run cools a bearing, so there is no separate bearing loss. Unless the machine's own air cools the bearings, it is missing.");
        }
        return unexcited.isPresent() ? unexcited.getAsDouble() : null;
    }

    /** Only losses that are known at the reference temperature are given. */
    private static TestedLosses losses(
            CalorimetricInput input,
            Separation separation,
            @Nullable Double bearingKw,
            @Nullable HeatRun run,
            @Nullable Losses onLoad) {
        Double amperes = separation.stray.at();
        Double stator = input.stator() == null || amperes == null
                ? null
                : 3 * amperes * amperes * input.stator().ohmAt(input.referenceTemperatureC()) / 1000;
        if (run == null || onLoad == null) {
            return new TestedLosses(
                    separation.windageKw,
                    bearingKw,
                    separation.core.lossKw(),
                    stator,
                    separation.stray.lossKw(),
                    null,
                    null,
                    null,
                    null,
                    separation.core.at(),
                    amperes,
                    null);
        }
        boolean rotorCorrected =
                run.rotorTemperatureC() != null || (input.rotor() != null && run.fieldCurrentA() != null);
        boolean brushKnown = run.brushKw() != null || (input.brushes() != null && run.fieldCurrentA() != null);
        return new TestedLosses(
                separation.windageKw,
                bearingKw,
                separation.core.lossKw(),
                stator,
                separation.stray.lossKw(),
                rotorCorrected ? onLoad.rotorCopperKw() : null,
                brushKnown ? onLoad.brushKw() : null,
                run.excitationKw(),
                null,
                separation.core.at(),
                amperes,
                new TestedLosses.TestLoad(
                        requireNonNull(run.activePowerMw()), run.reactivePowerMvar(), run.voltageKv(), run.amperes()));
    }
}

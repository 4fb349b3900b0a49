package org.hydroeta.engine.calorimetry;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.calorimetry.HeatRun.RunKind;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.losstest.Brushes;
import org.hydroeta.engine.losstest.Winding;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code calorimetric} method. */
public record CalorimetricInput(
        @Field(
                group = "Machine",
                label = "Rated voltage",
                unit = "kV",
                min = 0.1,
                max = 500,
                help = "The core loss is scaled to it.")
        @Nullable
        Double ratedVoltageKv,

        @Field(
                label = "Rated stator current",
                unit = "A",
                min = 0.1,
                max = 1e6,
                help = "The stray loss is scaled to it.")
        @Nullable
        Double ratedStatorCurrentA,

        @Field(
                label = "Reference temperature",
                unit = "°C",
                min = 20,
                max = 180,
                byDefault = "75",
                help = Winding.REFERENCE_HELP)
        double referenceTemperatureC,

        @Field(label = "Brushes", help = "For a run on load.") @Nullable
        Brushes brushes,

        @Field(label = "Bearing loss from", byDefault = "UNEXCITED", help = "The guideline takes the unexcited run's.")
        BearingRun bearingsFrom,

        @Field(label = "Stator winding", help = "Not needed if the runs state their copper losses.") @Nullable
        Winding stator,

        @Field(label = "Rotor winding", help = "To correct a run on load, or in place of field voltages.") @Nullable
        Winding rotor,

        @Field(
                label = "Runs",
                min = 1,
                max = 50,
                help =
                        "Unexcited, open-circuit and short-circuit runs give the separate losses. A run on load gives the total.")
        List<HeatRun> runs,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public enum BearingRun {
        UNEXCITED,
        LOAD
    }

    public CalorimetricInput {
        Fields.check(
                CalorimetricInput.class,
                ratedVoltageKv,
                ratedStatorCurrentA,
                referenceTemperatureC,
                brushes,
                bearingsFrom,
                stator,
                rotor,
                runs,
                uncertainties);
        runs = List.copyOf(runs);
        Fields.require(
                rotor == null || rotor.lineToLineOhm() == null,
                "rotor.lineToLineOhm",
                "A field winding has no phases. Give its resistanceOhm.");
        List<RunKind> kinds = runs.stream().map(HeatRun::kind).toList();
        boolean totalOnly = kinds.contains(RunKind.LOAD)
                && !kinds.contains(RunKind.OPEN_CIRCUIT)
                && !kinds.contains(RunKind.SHORT_CIRCUIT);
        String missing = Stream.of(RunKind.UNEXCITED, RunKind.OPEN_CIRCUIT, RunKind.SHORT_CIRCUIT)
                .filter(kind -> !kinds.contains(kind))
                .map(RunKind::name)
                .collect(joining(" and no "));
        Fields.require(
                totalOnly || missing.isEmpty(),
                "runs",
                "There is no " + missing
                        + " run. The separate losses need an unexcited, an open-circuit and a short-circuit run: add it, or check each run's kind.");
    }
}

package org.hydroeta.engine.unit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.LossKind;
import org.hydroeta.engine.generator.LossOrigin;
import org.hydroeta.engine.generator.LossSource;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.prediction.PredictionModel;
import org.hydroeta.engine.prediction.TurbineCurveInput;
import org.jspecify.annotations.Nullable;

/** What might be done to a unit. Its parts apply together. */
public record Alteration(
        @Field(group = "A new runner", label = "Gain at every load", unit = "points", min = -4, max = 20) @Nullable
        Double runnerGainPoints,

        @Field(
                label = "Or, its year",
                min = 1880,
                max = 2200,
                help = "For a propeller that Gordon's or Brandt and Doering's model predicts.")
        @Nullable
        Integer runnerYear,

        @Field(label = "A new runner's own curve", rare = true) @Nullable
        RunnerCurve runner,

        @Field(
                group = "A rewind, or another voltage",
                label = "Stator copper loss changes by",
                unit = "%",
                min = -90,
                max = 100,
                help = "Negative for less loss.")
        @Nullable
        Double statorCopperPct,

        @Field(label = "Rotor copper loss changes by", unit = "%", min = -90, max = 100) @Nullable
        Double rotorCopperPct,

        @Field(label = "Core loss changes by", unit = "%", min = -90, max = 100) @Nullable
        Double corePct,

        @Field(label = "Voltage", unit = "kV", above = 0, max = 500, help = "Held at all times.") @Nullable
        Double voltageKv,

        @Field(group = "Investment", label = "Cost", min = 0, max = 1e14, help = "In the plant's currency.") @Nullable
        Double cost) {

    public Alteration {
        Fields.check(
                Alteration.class,
                runnerGainPoints,
                runnerYear,
                runner,
                statorCopperPct,
                rotorCopperPct,
                corePct,
                voltageKv,
                cost);

        Fields.require(
                Stream.of(runnerGainPoints, runnerYear, runner)
                                .filter(Objects::nonNull)
                                .count()
                        <= 1,
                "runnerGainPoints",
                "Describe the new runner in one way.");
        Fields.require(
                Stream.of(runnerGainPoints, runnerYear, runner, statorCopperPct, rotorCopperPct, corePct, voltageKv)
                        .anyMatch(Objects::nonNull),
                "",
                "Give something that changes.");
    }

    /** The unit after it. */
    public WholeUnit appliedTo(WholeUnit unit) {
        Turbine turbine = unit.turbine();
        unit.machine().voltagePu(voltageKv);
        if (runnerGainPoints != null || runnerYear != null || runner != null) {
            turbine = Fields.needed(
                    turbine,
                    "",
                    "A new runner needs the present one's curve. Give the unit a turbine first; a predicted one will do.");
            turbine = Records.with(
                    turbine,
                    "curve",
                    runner != null
                            ? runner
                            : runnerYear != null ? rerunnered(turbine.curve(), runnerYear) : turbine.curve());
        }
        Generator generator = unit.machine().generator();
        List<LossOrigin> rewound = Stream.of(
                        scaled(generator, LossKind.STATOR_COPPER, statorCopperPct),
                        scaled(generator, LossKind.ROTOR_COPPER, rotorCopperPct),
                        scaled(generator, LossKind.CORE, corePct))
                .flatMap(Optional::stream)
                .toList();
        return new WholeUnit(
                generator.with(generator.losses().with(rewound)),
                turbine,
                unit.transformer(),
                requireNonNullElse(runnerGainPoints, 0.0));
    }

    private static Optional<LossOrigin> scaled(Generator generator, LossKind kind, @Nullable Double pct) {
        return Optional.ofNullable(pct)
                .map(change -> new LossOrigin(
                        kind, LossSource.MAKER, generator.losses().kw(kind) * (1 + change / 100), null, null));
    }

    private static RunnerCurve rerunnered(RunnerCurve curve, int year) {
        TurbineCurveInput predicted = curve.prediction();
        if (predicted == null || predicted.modelInForce() == PredictionModel.CANMET) {
            throw new InvalidInputException(
                    "runnerYear",
                    "Only the two propeller models know a runner's year. Give the gain, or the new runner's own curve.");
        }
        return Records.with(curve, "prediction", Records.with(predicted, "rerunneredYear", year));
    }
}

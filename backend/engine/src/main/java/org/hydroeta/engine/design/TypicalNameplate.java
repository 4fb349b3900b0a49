package org.hydroeta.engine.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.LossKind;
import org.hydroeta.engine.generator.LossSource;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.ReferenceLosses;
import org.hydroeta.engine.generator.Rotor;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Figures;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.saturation.Saturation;
import org.hydroeta.engine.saturation.VoltageBasis;

/**
 * The result of the {@code typical-nameplate} method: stand-ins for what a rating plate does not say.
 *
 * <p>Among similar machines, power goes with the fourth power of the dimensions (Esson) and loss with the third, so loss
 * goes with power to the 3/4. The factor and the effect of speed are fitted to five published generators of 14.5 to
 * 679 MVA and 86 to 257 rpm (Bortoni's tables 2.3, 6.2 and 6.4, and Zlatanovici et al.), which they meet within 25 %.
 *
 * @param toConfirm the assumed inputs, the one that matters most first
 */
public record TypicalNameplate(
        @Field(label = "Assumed rated efficiency", unit = "%")
        double ratedEfficiencyPct,

        Generator generator,
        List<Assumption> toConfirm,
        List<String> warnings) {
    /** {@code effectPoints} is what efficiency at 70 % of rated power would move by if this input were off by half. */
    public record Assumption(String input, double effectPoints) {}

    private static final double LOSS_KW_AT_100_MVA_AND_150_RPM = 1374;
    private static final double SPEED_EXPONENT = -0.363;
    private static final double SLOWEST_RPM = 85.7;
    private static final double FASTEST_RPM = 257.2;

    /** The five machines' mean, in the order of {@link LossKind}. */
    private static final List<Double> SHARES = List.of(0.180, 0.084, 0.197, 0.236, 0.100, 0.182, 0.001, 0.020);

    public static TypicalNameplate of(RatingPlate plate) {
        double mva = plate.ratedPowerMva();
        double rpm = Math.max(SLOWEST_RPM, Math.min(FASTEST_RPM, plate.ratedSpeedRpm()));
        Double stated = plate.ratedEfficiencyPct();
        double totalKw = stated != null
                ? 1000 * mva * plate.ratedPowerFactor() * (100 / stated - 1)
                : LOSS_KW_AT_100_MVA_AND_150_RPM * Math.pow(mva / 100, 0.75) * Math.pow(rpm / 150, SPEED_EXPONENT);
        double[] kw = SHARES.stream()
                .mapToDouble(share -> Figures.rounded(share * totalKw, 3))
                .toArray();
        // The mean reactances of Bortoni's three machines, and the saturation of Furnas 6.
        var generator = new Generator(
                mva,
                plate.ratedVoltageKv(),
                plate.ratedPowerFactor(),
                plate.frequencyHz(),
                plate.ratedSpeedRpm(),
                Rotor.SALIENT,
                0.96,
                0.67,
                0.19,
                null,
                true,
                new ReferenceLosses(
                        kw[0], kw[1], kw[2], kw[3], kw[4], kw[5], kw[6], kw[7], 0, null, LossSource.TYPICAL, null),
                new Saturation(VoltageBasis.LINE, null, 0.19, 0.44, null),
                null);
        Machine machine = Machine.of(generator);
        var warnings = new ArrayList<>(machine.warnings(0));
        if (stated == null) {
            warnings.add(
                    mva < 14.5 || mva > 679 || rpm != plate.ratedSpeedRpm()
                            ? "The losses are scaled from machines of 14.5 to 679 MVA and 86 to 257 rpm. This one is outside that range, and its total loss may be off by half. Give the rated efficiency if you can."
                            : "The total loss may be off by a quarter, and a single loss by more. Give the rated efficiency if you can.");
        }
        return new TypicalNameplate(machine.efficiencyPct(machine.rated()), generator, toConfirm(generator), warnings);
    }

    private static List<Assumption> toConfirm(Generator generator) {
        var changed = new LinkedHashMap<String, Generator>();
        for (LossKind kind : LossKind.values()) {
            if (generator.losses().kw(kind) > 0) {
                changed.put(
                        "Loss: " + kind.words(),
                        generator.with(Records.with(
                                generator.losses(),
                                kind.field(),
                                1.5 * generator.losses().kw(kind))));
            }
        }
        changed.put(
                "Xd and Xq",
                Records.with(Records.with(generator, "xdPu", 1.5 * generator.xdPu()), "xqPu", 1.5 * generator.xqPu()));
        changed.put("Xp", Records.with(generator, "xpPu", 1.5 * generator.xpPu()));
        changed.put(
                "Saturation",
                Records.with(generator, "saturation", new Saturation(VoltageBasis.LINE, null, 0.285, 0.66, null)));
        var load = new Load(0.7 * generator.ratedLoad().activePowerMw(), 0, null);
        ToDoubleFunction<Generator> efficiency = any -> Machine.of(any).at(load).efficiencyPct();
        return changed.entrySet().stream()
                .map(input -> new Assumption(
                        input.getKey(),
                        Math.abs(efficiency.applyAsDouble(input.getValue()) - efficiency.applyAsDouble(generator))))
                .sorted(Comparator.comparingDouble(Assumption::effectPoints).reversed())
                .toList();
    }
}

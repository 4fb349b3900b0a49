package org.hydroeta.engine.unit;

import static java.util.Objects.requireNonNull;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.numerics.Bisection;
import org.hydroeta.engine.prediction.TurbineCurve;
import org.jspecify.annotations.Nullable;

/** A unit made ready for calculation. Immutable, and safe to share. */
public final class WholeUnit {
    private static final int MOST_ROUNDS = 30;

    private final Machine machine;
    private final @Nullable Turbine turbine;
    private final @Nullable Transformer transformer;
    private final @Nullable Hill hill;
    private final double friction;
    private final double mva;

    WholeUnit(Generator generator, @Nullable Turbine turbine, @Nullable Transformer transformer, double gainPoints) {
        machine = Machine.of(generator);
        mva = generator.ratedPowerMva();
        this.turbine = turbine;
        this.transformer = transformer;
        hill = turbine == null
                ? null
                : InvalidInputException.under("turbine.curve", () -> new Hill(turbine.curve(), gainPoints));
        friction = turbine == null || turbine.penstockLossM() == null
                ? 0
                : turbine.penstockLossM() / Math.pow(requireNonNull(turbine.penstockDischargeM3s()), 2);
        Fields.require(
                transformer == null || transformer.ratedPowerMva() > mva / 2,
                "transformer.ratedPowerMva",
                "This is less than half of the generator's rating. Give it in MVA.");
        if (turbine != null && hill != null) {
            double[] heads = hill.heads();
            Fields.require(
                    turbine.headM() > 0.6 * heads[0] && turbine.headM() < 1.6 * heads[heads.length - 1],
                    "turbine.headM",
                    "This is far from the " + plain(heads[0]) + " m of the turbine's curve. Check both.");
            double most = hill.mostMw(turbine.headM());
            Fields.require(
                    most > mva / 3 && most < 2.5 * mva,
                    "turbine.curve",
                    "This curve reaches " + plain(most, 1) + " MW, on a generator of " + plain(mva)
                            + " MVA. Check its powers, or its head and discharge.");
            Fields.require(
                    friction * Math.pow(most / (0.9 * Hill.WEIGHT * turbine.headM()), 2) < turbine.headM() / 4,
                    "turbine.penstockDischargeM3s",
                    "At full load the penstock would take more than a quarter of the head. Check its loss and discharge.");
        }
    }

    /** Faults are named as in an input that has {@code generator}, {@code turbine} and {@code transformer}. */
    public static WholeUnit of(Generator generator, @Nullable Turbine turbine, @Nullable Transformer transformer) {
        return new WholeUnit(generator, turbine, transformer, 0);
    }

    public Machine machine() {
        return machine;
    }

    public @Nullable Turbine turbine() {
        return turbine;
    }

    @Nullable
    Transformer transformer() {
        return transformer;
    }

    /** A measured gross head, unless it is absent or no head of this plant; then the constant one. */
    public double headOr(double measuredM) {
        return turbine == null
                ? Double.NaN
                : measuredM > turbine.headM() / 2 && measuredM < 1.5 * turbine.headM() ? measuredM : turbine.headM();
    }

    /** At the constant head. */
    public Chain at(Load load) {
        return at(
                load.activePowerMw(),
                load.reactivePowerMvar(),
                machine.excitation(load).voltage(),
                headOr(Double.NaN));
    }

    public Chain at(double activeMw, double reactiveMvar, double voltagePu, double grossHeadM) {
        double generatorKw = generatorKw(activeMw, reactiveMvar, voltagePu);
        double transformerKw = transformerKw(activeMw, reactiveMvar, voltagePu);
        if (hill == null || activeMw <= 0) {
            return new Chain(activeMw, reactiveMvar, 0, 0, 0, 0, generatorKw, transformerKw, false);
        }
        double shaftMw = activeMw + generatorKw / 1000;
        double netM = grossHeadM;
        double waterMw = hill.waterMw(shaftMw, netM);
        double discharge = waterMw / (Hill.WEIGHT * netM);
        for (int round = 0;
                round < MOST_ROUNDS && Math.abs(grossHeadM - friction * discharge * discharge - netM) > 1e-7 * netM;
                round++) {
            netM = Math.max(grossHeadM / 2, grossHeadM - friction * discharge * discharge);
            waterMw = hill.waterMw(shaftMw, netM);
            discharge = waterMw / (Hill.WEIGHT * netM);
        }
        return new Chain(
                activeMw,
                reactiveMvar,
                discharge,
                netM,
                1000 * waterMw * (grossHeadM / netM - 1),
                1000 * (waterMw - shaftMw),
                generatorKw,
                transformerKw,
                shaftMw < 0.98 * hill.leastMw(netM) || shaftMw > 1.02 * hill.mostMw(netM) || !hill.knowsHead(netM));
    }

    double electricalKw(double activeMw, double reactiveMvar, double voltagePu) {
        return generatorKw(activeMw, reactiveMvar, voltagePu) + transformerKw(activeMw, reactiveMvar, voltagePu);
    }

    private double generatorKw(double activeMw, double reactiveMvar, double voltagePu) {
        return machine.losses().totalKw(machine.circuit().at(activeMw / mva, reactiveMvar / mva, voltagePu));
    }

    private double transformerKw(double activeMw, double reactiveMvar, double voltagePu) {
        return transformer == null
                ? 0
                : transformer.lossKw(activeMw * activeMw + reactiveMvar * reactiveMvar, voltagePu);
    }

    /** The most that the turbine's curve gives at the terminals, with no reactive power. */
    public double mostMw(double grossHeadM) {
        Hill known = requireNonNull(hill);
        return Bisection.lastHolding(
                mw -> {
                    Chain chain = at(mw, 0, 1, grossHeadM);
                    return mw + chain.generatorKw() / 1000 <= known.mostMw(chain.netHeadM());
                },
                0.01 * mva,
                2 * mva);
    }

    public boolean isRough(double activeMw) {
        return turbine != null
                && turbine.roughZones() != null
                && turbine.roughZones().stream().anyMatch(zone -> activeMw > zone.fromMw() && activeMw < zone.toMw());
    }

    /** The turbine's own curves, for drawing. */
    public List<RunnerCurve.HillPoint> curves() {
        Hill known = hill;
        return known == null
                ? List.of()
                : Arrays.stream(known.heads())
                        .boxed()
                        .flatMap(head -> IntStream.rangeClosed(0, 50)
                                .mapToDouble(
                                        i -> known.leastMw(head) + (known.mostMw(head) - known.leastMw(head)) * i / 50)
                                .mapToObj(mw -> new RunnerCurve.HillPoint(
                                        head, mw, Math.max(5, Math.min(98, 100 * mw / known.waterMw(mw, head))))))
                        .toList();
    }

    /** What every figure from water to wire rests on. */
    public List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (turbine == null) {
            warnings.add("This unit has no turbine's curve, so the chain starts at the shaft.");
        } else if (turbine.curve().prediction() != null) {
            warnings.addAll(TurbineCurve.of(turbine.curve().prediction()).warnings().stream()
                    .map(warning -> warning.replace("This curve", "The turbine's curve"))
                    .toList());
        } else if (turbine.curve().origin() == RunnerCurve.CurveOrigin.ASSUMED) {
            warnings.add("The turbine's curve is assumed or simulated, not measured.");
        }
        if (turbine != null && friction == 0) {
            warnings.add("No penstock loss is given, so the head counts as net.");
        }
        if (transformer == null) {
            warnings.add("No transformer is given, so the chain ends at the terminals.");
        }
        return warnings;
    }

    public String basis() {
        return turbine == null ? "without a turbine" : turbine.curve().words();
    }
}

package org.hydroeta.engine.generator;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.saturation.Saturation;
import org.hydroeta.engine.saturation.SaturationCurve;
import org.jspecify.annotations.Nullable;

/** A nameplate made ready for calculation: its circuit, losses and limits. Immutable, and safe to share. */
public final class Machine {

    /** Outside this band a voltage is a wrong unit or a dead instrument, not a machine on the grid. */
    public static final double LOWEST_VOLTAGE_PU = 0.7;

    public static final double HIGHEST_VOLTAGE_PU = 1.3;

    /** No machine carries this in the steady state. */
    public static final double HIGHEST_LOAD_PU = 2;

    private static final double LEAST_REFERENCE_PU = 0.1;

    private final Generator generator;
    private final Circuit circuit;
    private final Excitation rated;
    private final Excitation reference;
    private final LossModel losses;
    private final Limits limits;

    private Machine(Generator generator) {
        this.generator = generator;

        double mva = generator.ratedPowerMva();
        Load load = requireNonNullElse(generator.losses().reference(), generator.ratedLoad());
        PerUnit at = InvalidInputException.under("losses.reference", () -> perUnit(load));
        double referenceCurrent = Math.hypot(at.active, at.reactive) / at.voltage;
        double impliedRa = generator.losses().statorCopperKw() / (1000 * mva * referenceCurrent * referenceCurrent);
        SaturationCurve saturation = InvalidInputException.under(
                "saturation",
                () -> requireNonNullElse(generator.saturation(), Saturation.UNKNOWN)
                        .curve(generator.ratedVoltageKv()));

        circuit = new Circuit(
                requireNonNullElse(generator.raPu(), impliedRa),
                generator.xdPu(),
                generator.xqPu(),
                generator.xpPu(),
                saturation);
        PerUnit ratedAt = perUnit(generator.ratedLoad());
        rated = circuit.at(ratedAt.active, ratedAt.reactive, ratedAt.voltage);
        reference = circuit.at(at.active, at.reactive, at.voltage);
        Fields.require(
                referenceCurrent >= LEAST_REFERENCE_PU && reference.field() >= LEAST_REFERENCE_PU,
                "losses.reference",
                "Losses cannot be scaled from a load with next to no stator or field current."
                        + " Give the load in MW and Mvar, or leave it out for the rated point.");
        losses = new LossModel(generator.losses(), reference);
        limits = InvalidInputException.under("limits", () -> new Limits(generator, circuit, rated));
    }

    /** Faults are named as in an input that holds the nameplate as {@code generator}. */
    public static Machine of(Generator generator) {
        return InvalidInputException.under("generator", () -> new Machine(generator));
    }

    private record PerUnit(double active, double reactive, double voltage) {}

    private PerUnit perUnit(Load load) {
        double active = load.activePowerMw() / generator.ratedPowerMva();
        double reactive = load.reactivePowerMvar() / generator.ratedPowerMva();
        Fields.require(
                Math.hypot(active, reactive) <= HIGHEST_LOAD_PU,
                Math.abs(active) >= Math.abs(reactive) ? "activePowerMw" : "reactivePowerMvar",
                "The load is more than twice the rating of " + plain(generator.ratedPowerMva())
                        + " MVA. Give it in MW and Mvar.");
        return new PerUnit(active, reactive, voltagePu(load.voltageKv()));
    }

    /** A line voltage in per unit; none means rated. */
    public double voltagePu(@Nullable Double voltageKv) {
        double ratedKv = generator.ratedVoltageKv();
        double voltage = requireNonNullElse(voltageKv, ratedKv) / ratedKv;
        Fields.require(
                voltage >= LOWEST_VOLTAGE_PU - 1e-12 && voltage <= HIGHEST_VOLTAGE_PU + 1e-12,
                "voltageKv",
                "Must be from " + plain(LOWEST_VOLTAGE_PU * ratedKv) + " to " + plain(HIGHEST_VOLTAGE_PU * ratedKv)
                        + " kV, line to line, for a rated voltage of " + plain(ratedKv) + " kV.");
        return voltage;
    }

    public Excitation excitation(Load load) {
        PerUnit at = perUnit(load);
        return circuit.at(at.active, at.reactive, at.voltage);
    }

    public OperatingPoint at(Load load) {
        return describe(excitation(load), load);
    }

    public OperatingPoint describe(Excitation state) {
        return describe(state, new Load(toMva(state.active()), toMva(state.reactive()), toKv(state.voltage())));
    }

    private OperatingPoint describe(Excitation state, Load load) {
        List<Limit> exceeded = Limit.in(limits.exceeded(state));
        Double airGapA = circuit.saturation().airGapFieldCurrentA();
        return new OperatingPoint(
                load.activePowerMw(),
                load.reactivePowerMvar(),
                requireNonNullElse(load.voltageKv(), generator.ratedVoltageKv()),
                efficiencyPct(state),
                state.current() * ratedCurrentA(),
                state.current(),
                airGapA == null ? null : state.field() * airGapA,
                state.field(),
                state.loadAngleDeg(),
                losses.at(state),
                exceeded.isEmpty(),
                exceeded,
                exceeded.contains(Limit.ARMATURE) ? limits.overloadSeconds(state.current()) : null);
    }

    /** Output over input (Bortoni 3.2): at the terminals when generating, at the shaft when motoring. */
    public double efficiencyPct(Excitation state) {
        double terminalKw = Math.abs(toMva(state.active())) * 1000;
        if (terminalKw == 0) {
            return 0;
        }
        double lossKw = losses.totalKw(state);
        return 100 * (state.active() > 0 ? terminalKw / (terminalKw + lossKw) : Math.max(0, 1 - lossKw / terminalKw));
    }

    /** What a result rests on, when the voltage behind Xp went as high as {@code highestPotierPu}. */
    public List<String> warnings(double highestPotierPu) {
        double highest = Math.max(highestPotierPu, Math.max(rated.potier(), reference.potier()));
        var warnings = new ArrayList<>(circuit.saturation().warnings(highest));
        String typical = Arrays.stream(LossKind.values())
                .filter(kind ->
                        generator.losses().kw(kind) > 0 && generator.losses().sourceOf(kind) == LossSource.TYPICAL)
                .map(LossKind::words)
                .collect(joining(", "));
        if (!typical.isEmpty()) {
            warnings.add("These losses are typical values, not this machine's own: " + typical + ".");
        }
        if (generator.typicalReactances()) {
            warnings.add(
                    "The reactances or the saturation are typical values, not this machine's own. Field current and the limits are only indicative.");
        }
        double ratedPct = efficiencyPct(rated);
        if (ratedPct > 99.5 || ratedPct < 80) {
            warnings.add("A rated efficiency of " + plain(ratedPct, 3) + " % is unlike that of any hydro generator."
                    + " Check that all losses are given, in kW, and the rating in MVA.");
        }
        return warnings;
    }

    /** A power in per unit, in MW, Mvar or MVA. */
    public double toMva(double powerPu) {
        return powerPu * generator.ratedPowerMva();
    }

    public double toKv(double voltagePu) {
        return voltagePu * generator.ratedVoltageKv();
    }

    public double ratedCurrentA() {
        return 1000 * generator.ratedPowerMva() / (Math.sqrt(3) * generator.ratedVoltageKv());
    }

    public Generator generator() {
        return generator;
    }

    public Circuit circuit() {
        return circuit;
    }

    public Excitation rated() {
        return rated;
    }

    /** The load at which the nameplate's losses hold. */
    public Excitation reference() {
        return reference;
    }

    public LossModel losses() {
        return losses;
    }

    public Limits limits() {
        return limits;
    }
}

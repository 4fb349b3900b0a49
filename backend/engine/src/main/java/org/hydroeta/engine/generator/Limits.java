package org.hydroeta.engine.generator;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.List;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** Tells which limits of the capability chart a load passes (Bortoni 5.4). */
public final class Limits {

    /** A rated point typed to five digits must not count as an overload. */
    public static final double ROUNDING_PU = 1e-5;

    /** The cautious end of the 100 to 250 s that Bortoni gives for equation 5.9. */
    private static final double ASSUMED_OVERLOAD_CONSTANT_S = 100;

    private static final int STABILITY_STEPS = 256;
    private static final int STEP_PAST_45_DEGREES = (int) Math.ceil(STABILITY_STEPS * Math.sqrt(0.5));

    private final Circuit circuit;
    private final LimitSettings settings;
    private final @Nullable MakerChart maker;
    private final boolean roundRotor;
    private final double ratedField;
    private final double minField;
    private final double coreEndSlope;
    private final boolean plainChart;

    /** With positive excitation, no machine pulls out before 45°. */
    private final double cosAlwaysStable;

    private final double minPowerPu;
    private final double maxPowerPu;

    /** The cosine of the greatest load angle, for evenly spaced cosines of the pull-out angle. It only rises. */
    private final double[] cosGreatestAngle = new double[STABILITY_STEPS + 2];

    Limits(Generator generator, Circuit circuit, Excitation rated) {
        this.circuit = circuit;
        settings = requireNonNullElse(generator.limits(), LimitSettings.DEFAULT);
        maker = settings.maker() == null ? null : new MakerChart(settings.maker(), generator.ratedPowerMva());
        roundRotor = generator.rotor() == Rotor.ROUND;
        ratedField = rated.field();
        minPowerPu = requireNonNullElse(settings.minPowerMw(), 0.0) / generator.ratedPowerMva();
        maxPowerPu = requireNonNullElse(settings.maxPowerMw(), Double.POSITIVE_INFINITY) / generator.ratedPowerMva();
        Fields.require(
                minPowerPu < rated.active(),
                "minPowerMw",
                "Must be below the rated active power of " + plain(rated.active() * generator.ratedPowerMva())
                        + " MW.");
        Fields.require(
                maxPowerPu > State.DEAD_BAND_PU,
                "maxPowerMw",
                "This is next to nothing beside the rating. Give it in MW.");

        double underExcitedField =
                circuit.at(rated.active(), -rated.reactive(), 1).field();
        double fieldSpan = underExcitedField - settings.coreEndFieldFactor() * ratedField;
        Fields.require(
                !roundRotor || fieldSpan > 0,
                "coreEndFieldFactor",
                "Must be below " + plain(underExcitedField / ratedField, 3)
                        + ", the share of rated field current at rated current and power factor, under-excited.");
        coreEndSlope = (1 - settings.coreEndCurrentPu()) / fieldSpan;
        Arrays.setAll(cosGreatestAngle, i -> cosGreatestAngle(Math.min(1, (double) i / STABILITY_STEPS)));
        minField = settings.minExcitationFactor() * ratedField;
        plainChart = maker == null && !roundRotor;
        cosAlwaysStable = cosGreatestAngle[STEP_PAST_45_DEGREES];
    }

    /** The limits passed, as a set of {@link Limit#bit}: this runs for every sample of a history. */
    public int exceeded(Excitation state) {
        return plainlyWithin(state) ? 0 : exceededByGenerator(state) | exceededByTurbine(state.active());
    }

    /** A quick test that most loads of a salient-pole machine pass. One that fails it may still be within the limits. */
    private boolean plainlyWithin(Excitation state) {
        double field = state.field();
        double active = state.active();
        return plainChart
                && state.currentSquared() <= 1
                && field <= ratedField
                && field >= minField
                && active >= minPowerPu
                && active <= maxPowerPu
                && state.emf() >= 0
                && state.cosAngle() >= cosAlwaysStable;
    }

    public int exceededByGenerator(Excitation state) {
        if (maker != null) {
            return maker.exceeded(state.active(), state.reactive());
        }
        int limits = 0;
        if (state.currentSquared() > 1 + 2 * ROUNDING_PU) {
            limits |= Limit.ARMATURE.bit();
        }
        if (state.field() > ratedField + ROUNDING_PU) {
            limits |= Limit.FIELD.bit();
        }
        if (!stable(state)) {
            limits |= Limit.STABILITY.bit();
        }
        if (state.field() < minField - ROUNDING_PU) {
            limits |= Limit.MINIMUM_EXCITATION.bit();
        }
        if (roundRotor && state.reactive() < 0 && state.current() > coreEndCurrent(state.field()) + ROUNDING_PU) {
            limits |= Limit.CORE_END.bit();
        }
        return limits;
    }

    /** The turbine limits a generating unit only: a condenser's runner spins in air. */
    public int exceededByTurbine(double activePu) {
        if (activePu > maxPowerPu + ROUNDING_PU) {
            return Limit.TURBINE_MAXIMUM.bit();
        }
        return activePu >= State.DEAD_BAND_PU && activePu < minPowerPu - ROUNDING_PU ? Limit.TURBINE_MINIMUM.bit() : 0;
    }

    /** The table settles nearly every load without trigonometry; one that falls within a step is worked out exactly. */
    private boolean stable(Excitation state) {
        return (state.emf() >= 0 && state.cosAngle() >= cosAlwaysStable)
                || stableNearTheLimit(state.emf(), state.voltage(), state.cosAngle());
    }

    private boolean stableNearTheLimit(double emf, double voltage, double cosAngle) {
        double cosPullOut = circuit.cosPullOut(emf, voltage);
        int step = (int) (cosPullOut * STABILITY_STEPS);
        if (cosAngle >= cosGreatestAngle[step + 1]) {
            return true;
        }
        return cosAngle >= cosGreatestAngle[step] && cosAngle >= cosGreatestAngle(cosPullOut);
    }

    private double cosGreatestAngle(double cosPullOut) {
        return Math.cos(settings.stabilityFactor() * Math.acos(cosPullOut));
    }

    private double coreEndCurrent(double field) {
        return settings.coreEndCurrentPu() + coreEndSlope * (field - settings.coreEndFieldFactor() * ratedField);
    }

    /** How long a stator current above 1 pu may last (Bortoni 5.9). */
    public double overloadSeconds(double currentPu) {
        return requireNonNullElse(settings.overloadConstantS(), ASSUMED_OVERLOAD_CONSTANT_S)
                / (currentPu * currentPu - 1);
    }

    /** What {@link #overloadSeconds} rests on. */
    public List<String> overloadWarnings() {
        return settings.overloadConstantS() != null
                ? List.of()
                : List.of("Overload times assume k = " + plain(ASSUMED_OVERLOAD_CONSTANT_S)
                        + " s. Give the maker's value as limits.overloadConstantS.");
    }

    /** If it stands in for the computed limits. */
    public @Nullable MakerChart maker() {
        return maker;
    }

    public double minField() {
        return minField;
    }

    public double stabilityFactor() {
        return settings.stabilityFactor();
    }

    public double minPowerPu() {
        return minPowerPu;
    }

    public double maxPowerPu() {
        return maxPowerPu;
    }
}

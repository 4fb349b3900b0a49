package org.hydroeta.engine.generator;

import static org.hydroeta.engine.input.Figures.plain;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.saturation.Saturation;
import org.jspecify.annotations.Nullable;

/** A generator's nameplate. Per-unit values are on its rated MVA and kV. */
public record Generator(
        @Field(
                group = "Rating",
                label = "Rated power",
                unit = "MVA",
                min = 0.0001,
                max = 5000,
                help = "Apparent power.")
        double ratedPowerMva,

        @Field(label = "Rated voltage", unit = "kV", min = 0.1, max = 500, help = "Line to line.")
        double ratedVoltageKv,

        @Field(label = "Rated power factor", min = 0.1, max = 1, help = "Over-excited.")
        double ratedPowerFactor,

        @Field(label = "Frequency", unit = "Hz", min = 10, max = 400)
        double frequencyHz,

        @Field(label = "Rated speed", unit = "rpm", above = 0, max = 24_000) @Nullable
        Double ratedSpeedRpm,

        @Field(label = "Rotor", help = "Hydro generators nearly always have salient poles.")
        Rotor rotor,

        @Field(
                group = "Reactances",
                label = "Direct axis Xd",
                unit = "pu",
                min = 0.1,
                max = 5,
                help = "Unsaturated, in per unit and not per cent.")
        double xdPu,

        @Field(
                label = "Quadrature axis Xq",
                unit = "pu",
                min = 0.1,
                max = 5,
                help = "Unsaturated. With salient poles, often 0.65 to 0.85 of Xd.")
        double xqPu,

        @Field(
                label = "Potier Xp",
                unit = "pu",
                min = 0,
                max = 1,
                help = "Saturation is read at the voltage behind it.")
        double xpPu,

        @Field(
                label = "Stator resistance Ra",
                unit = "pu",
                min = 0,
                max = 0.2,
                help = "Follows from the stator copper loss if left out.")
        @Nullable
        Double raPu,

        @Field(
                label = "These are typical values",
                byDefault = "false",
                help = "The reactances or the saturation, and not this machine's own.")
        boolean typicalReactances,

        @Field(label = "Losses", help = "The separate losses at one load, from a test or from the maker.")
        ReferenceLosses losses,

        @Field(
                label = "Saturation",
                help = "Open-circuit points, or S(1.0) and S(1.2). Without either, the air-gap line alone is used.")
        @Nullable
        Saturation saturation,

        @Field(label = "Capability limits", help = "Leave empty for the usual factors.") @Nullable
        LimitSettings limits) {

    /** No synchronous machine loses half of its rating: such figures are watts. */
    private static final double HIGHEST_LOSS_PU = 0.5;

    public Generator {
        Fields.check(
                Generator.class,
                ratedPowerMva,
                ratedVoltageKv,
                ratedPowerFactor,
                frequencyHz,
                ratedSpeedRpm,
                rotor,
                xdPu,
                xqPu,
                xpPu,
                raPu,
                typicalReactances,
                losses,
                saturation,
                limits);
        Fields.require(
                xqPu <= xdPu,
                "xqPu",
                "Must be at most xdPu (" + plain(xdPu) + "), not " + plain(xqPu) + ". Are the two swapped?");
        Fields.require(xpPu < xdPu, "xpPu", "Must be below xdPu (" + plain(xdPu) + "), not " + plain(xpPu) + ".");
        Fields.require(
                losses.totalKw() > 0,
                "losses",
                "All losses are zero, which would be 100 % efficiency. Give them in kW.");
        Fields.require(
                losses.totalKw() < HIGHEST_LOSS_PU * ratedPowerMva * 1000,
                "losses",
                "The losses add up to " + plain(losses.totalKw()) + " kW, more than half of the rating of "
                        + plain(ratedPowerMva) + " MVA. Give losses in kW and ratedPowerMva in MVA.");
    }

    /** Rated power at rated power factor, over-excited, at rated voltage. */
    public Load ratedLoad() {
        return new Load(
                ratedPowerFactor * ratedPowerMva,
                Math.sqrt(1 - ratedPowerFactor * ratedPowerFactor) * ratedPowerMva,
                ratedVoltageKv);
    }

    public Generator with(ReferenceLosses other) {
        return new Generator(
                ratedPowerMva,
                ratedVoltageKv,
                ratedPowerFactor,
                frequencyHz,
                ratedSpeedRpm,
                rotor,
                xdPu,
                xqPu,
                xpPu,
                raPu,
                typicalReactances,
                other,
                saturation,
                limits);
    }
}

package org.hydroeta.engine.generator;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The factors that shape the capability chart (Bortoni 5.4), and the turbine's range. */
public record LimitSettings(
        @Field(
                label = "Stability factor",
                min = 0.1,
                max = 1,
                byDefault = "0.75",
                help = "Greatest load angle, as a share of the pull-out angle.")
        double stabilityFactor,

        @Field(
                label = "Minimum excitation",
                min = 0,
                max = 0.5,
                byDefault = "0.1",
                help = "Least field current, as a share of rated.")
        double minExcitationFactor,

        @Field(
                label = "Core end: field current",
                min = 0,
                max = 1,
                byDefault = "0.25",
                help = "Round rotors: the limit's first point, as a share of rated field current.")
        double coreEndFieldFactor,

        @Field(
                label = "Core end: stator current",
                unit = "pu",
                above = 0,
                max = 1,
                byDefault = "0.75",
                help = "Round rotors: the stator current allowed at that point.")
        double coreEndCurrentPu,

        @Field(
                label = "Overload constant k",
                unit = "s",
                above = 0,
                max = 1000,
                help = "From the maker: an overload may last k/(I² − 1). 100 is assumed if left out.")
        @Nullable
        Double overloadConstantS,

        @Field(label = "Turbine's least power", unit = "MW", min = 0, help = "At the generator's terminals.") @Nullable
        Double minPowerMw,

        @Field(label = "Turbine's greatest power", unit = "MW", above = 0, help = "At the generator's terminals.")
        @Nullable
        Double maxPowerMw,

        @Field(
                label = "Maker's chart",
                min = 2,
                max = 100,
                rare = true,
                help = "In place of the computed limits, at every voltage.")
        @Nullable
        List<MakerLimit> maker) {

    public static final LimitSettings DEFAULT = new LimitSettings(0.75, 0.1, 0.25, 0.75, null, null, null, null);

    public LimitSettings {
        Fields.check(
                LimitSettings.class,
                stabilityFactor,
                minExcitationFactor,
                coreEndFieldFactor,
                coreEndCurrentPu,
                overloadConstantS,
                minPowerMw,
                maxPowerMw,
                maker);
        maker = maker == null ? null : List.copyOf(maker);
        if (minPowerMw != null && maxPowerMw != null) {
            Fields.require(
                    minPowerMw < maxPowerMw, "minPowerMw", "Must be below maxPowerMw (" + plain(maxPowerMw) + " MW).");
        }
    }
}

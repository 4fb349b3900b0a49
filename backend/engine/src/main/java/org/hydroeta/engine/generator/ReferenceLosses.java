package org.hydroeta.engine.generator;

import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The separate losses at one load, from a test or from the maker (Bortoni 3.2). */
public record ReferenceLosses(
        @Field(label = "Windage", unit = "kW", min = 0, help = "Ventilation and air friction. Constant.")
        double windageKw,

        @Field(label = "Bearings", unit = "kW", min = 0, help = "The generator's share only. Constant.")
        double bearingKw,

        @Field(label = "Core", unit = "kW", min = 0, help = "Goes with voltage squared.")
        double coreKw,

        @Field(label = "Stator copper", unit = "kW", min = 0, help = "Goes with stator current squared.")
        double statorCopperKw,

        @Field(label = "Stray load", unit = "kW", min = 0, help = "Goes with stator current squared.")
        double strayKw,

        @Field(label = "Rotor copper", unit = "kW", min = 0, help = "Goes with field current squared.")
        double rotorCopperKw,

        @Field(label = "Brushes", unit = "kW", min = 0, help = "Goes with field current squared.")
        double brushKw,

        @Field(label = "Excitation system", unit = "kW", min = 0, help = "Goes with field current.")
        double excitationKw,

        @Field(
                label = "Auxiliaries",
                unit = "kW",
                min = 0,
                byDefault = "0",
                help = "Pumps and fans charged to the generator. Constant.")
        double auxiliaryKw,

        @Field(label = "Load at which these losses hold", help = "Leave empty for the rated point.") @Nullable
        Load reference,

        @Field(label = "Source of the losses", help = "Of those that have no origin of their own.") @Nullable
        LossSource source,

        @Field(label = "Origins of single losses", max = 9, help = "Using a test's losses fills this in.") @Nullable
        List<LossOrigin> origins) {

    public ReferenceLosses {
        Fields.check(
                ReferenceLosses.class,
                windageKw,
                bearingKw,
                coreKw,
                statorCopperKw,
                strayKw,
                rotorCopperKw,
                brushKw,
                excitationKw,
                auxiliaryKw,
                reference,
                source,
                origins);
        if (origins != null) {
            origins = List.copyOf(origins);
            double[] kw = {
                windageKw, bearingKw, coreKw, statorCopperKw, strayKw, rotorCopperKw, brushKw, excitationKw, auxiliaryKw
            };
            var seen = EnumSet.noneOf(LossKind.class);
            for (int i = 0; i < origins.size(); i++) {
                LossOrigin origin = origins.get(i);
                Fields.require(
                        seen.add(origin.loss()),
                        "origins[" + i + "].loss",
                        "This loss already has an origin. Remove one of the two.");
                Double vouchedKw = origin.lossKw();
                Fields.require(
                        vouchedKw == null || vouchedKw == kw[origin.loss().ordinal()],
                        origin.loss().field(),
                        "Its origin is recorded for " + plain(requireNonNullElse(vouchedKw, 0.0))
                                + " kW. Change or remove that origin too.");
            }
        }
    }

    double totalKw() {
        return Arrays.stream(LossKind.values()).mapToDouble(this::kw).sum();
    }

    public double kw(LossKind kind) {
        return switch (kind) {
            case WINDAGE -> windageKw;
            case BEARING -> bearingKw;
            case CORE -> coreKw;
            case STATOR_COPPER -> statorCopperKw;
            case STRAY -> strayKw;
            case ROTOR_COPPER -> rotorCopperKw;
            case BRUSH -> brushKw;
            case EXCITATION -> excitationKw;
            case AUXILIARY -> auxiliaryKw;
        };
    }

    /** The same losses, with those that the origins give a value for replaced. */
    public ReferenceLosses with(List<LossOrigin> replacing) {
        var byKind = new EnumMap<LossKind, LossOrigin>(LossKind.class);
        Stream.concat(Stream.ofNullable(origins).flatMap(List::stream), replacing.stream())
                .forEach(origin -> byKind.put(origin.loss(), origin));
        double[] kw = Arrays.stream(LossKind.values())
                .mapToDouble(kind -> Optional.ofNullable(byKind.get(kind))
                        .map(LossOrigin::lossKw)
                        .orElse(kw(kind)))
                .toArray();
        return new ReferenceLosses(
                kw[0],
                kw[1],
                kw[2],
                kw[3],
                kw[4],
                kw[5],
                kw[6],
                kw[7],
                kw[8],
                reference,
                source,
                List.copyOf(byKind.values()));
    }

    /** Where a loss came from, if that is recorded. */
    public @Nullable LossSource sourceOf(LossKind kind) {
        return Stream.ofNullable(origins)
                .flatMap(List::stream)
                .filter(origin -> origin.loss() == kind)
                .map(LossOrigin::source)
                .findFirst()
                .orElse(source);
    }
}

package org.hydroeta.engine.unit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A unit's turbine and its waterway. */
public record Turbine(
        @Field(
                group = "Waterway",
                label = "Gross head",
                unit = "m",
                above = 0,
                max = 2500,
                help = "Headwater less tailwater. A history's own head stands over it.")
        double headM,

        @Field(label = "Penstock loss", unit = "m", min = 0, max = 500, help = "It goes with discharge squared.")
        @Nullable
        Double penstockLossM,

        @Field(label = "At a discharge of", unit = "m³/s", above = 0, max = 5000) @Nullable
        Double penstockDischargeM3s,

        @Field(label = "Rough zones", max = 5, help = "At the generator's terminals.") @Nullable
        List<RoughZone> roughZones,

        @Field(label = "Efficiency") RunnerCurve curve) {

    public record RoughZone(
            @Field(label = "From", unit = "MW", min = 0, max = 5000)
            double fromMw,

            @Field(label = "To", unit = "MW", above = 0, max = 5000)
            double toMw) {
        public RoughZone {
            Fields.check(RoughZone.class, fromMw, toMw);

            Fields.require(toMw > fromMw, "toMw", "A zone must end above its start.");
        }
    }

    public Turbine {
        Fields.check(Turbine.class, headM, penstockLossM, penstockDischargeM3s, roughZones, curve);
        roughZones = roughZones == null ? null : List.copyOf(roughZones);

        Fields.require(
                (penstockLossM == null) == (penstockDischargeM3s == null),
                "penstockDischargeM3s",
                "Give the penstock's loss with its discharge, or neither.");
        Fields.require(
                penstockLossM == null || penstockLossM < headM / 4,
                "penstockLossM",
                "This is more than a quarter of the head. Give it in metres.");
    }

    public List<RoughZone> zones() {
        return requireNonNullElse(roughZones, List.of());
    }
}

package org.hydroeta.server.chart;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.hydroeta.engine.capability.Capability;
import org.hydroeta.engine.capability.CapabilityInput;
import org.hydroeta.engine.capability.EfficiencyMap;
import org.hydroeta.engine.capability.PowerAngle;
import org.hydroeta.engine.capability.VCurves;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.unit.Chain;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Charts")
@RestController
@RequestMapping("/api/v1/units/{unit}")
class ChartController {

    static final String REVISION_HELP = "The nameplate's revision. The latest if left out.";

    record AtVoltage(
            @Field(label = "Voltage", unit = "kV", above = 0, help = "Line to line. Rated voltage if left out.")
            @Nullable
            Double voltageKv,

            @Field(label = "Revision", min = 1, help = REVISION_HELP) @Nullable
            Integer revision) {}

    record OfSide(
            @Field(label = "Voltage", unit = "kV", above = 0, help = "Line to line. Rated voltage if left out.")
            @Nullable
            Double voltageKv,

            @Field(label = "Revision", min = 1, help = REVISION_HELP) @Nullable
            Integer revision,

            @Field(
                    label = "Side",
                    byDefault = "GENERATOR",
                    help = "Shaft to terminals; turbine's inlet to terminals; or headwater to grid.")
            Chain.Side side) {}

    record AtLoad(
            @Field(label = "Active power", unit = "MW", help = "Rated if left out.") @Nullable
            Double activePowerMw,

            @Field(label = "Reactive power", unit = "Mvar", help = "Rated if left out.") @Nullable
            Double reactivePowerMvar,

            @Field(label = "Voltage", unit = "kV", above = 0, help = "Line to line. Rated voltage if left out.")
            @Nullable
            Double voltageKv,

            @Field(label = "Revision", min = 1, help = REVISION_HELP) @Nullable
            Integer revision) {
        Load on(Generator generator) {
            Load rated = generator.ratedLoad();
            return new Load(
                    requireNonNullElse(activePowerMw, rated.activePowerMw()),
                    requireNonNullElse(reactivePowerMvar, rated.reactivePowerMvar()),
                    voltageKv);
        }
    }

    private final Units units;

    ChartController(Units units) {
        this.units = units;
    }

    @Operation(summary = "Efficiency over the capability chart")
    @Allowed(Rule.READ)
    @GetMapping("/efficiency-map")
    EfficiencyMap getEfficiencyMap(@PathVariable String unit, @FromQuery OfSide at) {
        Unit found = units.get(unit, at.revision());
        return at.side() == Chain.Side.GENERATOR
                ? EfficiencyMap.of(found.generator(), at.voltageKv(), found.reversible())
                : EfficiencyMap.of(found.whole(), at.side(), at.voltageKv());
    }

    @Operation(summary = "The capability chart, reactive ranges and overload times")
    @Allowed(Rule.READ)
    @GetMapping("/capability")
    Capability getCapability(@PathVariable String unit, @FromQuery AtVoltage at) {
        Unit found = units.get(unit, at.revision());
        return Capability.of(new CapabilityInput(found.generator(), at.voltageKv(), found.reversible(), null));
    }

    @Operation(summary = "Stator current against field current")
    @Allowed(Rule.READ)
    @GetMapping("/v-curves")
    VCurves getVCurves(@PathVariable String unit, @FromQuery AtVoltage at) {
        return VCurves.of(units.get(unit, at.revision()).generator(), at.voltageKv());
    }

    @Operation(summary = "The P-δ diagram, with the excitation of one load")
    @Allowed(Rule.READ)
    @GetMapping("/power-angle")
    PowerAngle getPowerAngle(@PathVariable String unit, @FromQuery AtLoad at) {
        Generator generator = units.get(unit, at.revision()).generator();
        return PowerAngle.of(generator, at.on(generator));
    }
}

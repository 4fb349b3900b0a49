package org.hydroeta.server.chart;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.capability.Capability;
import org.hydroeta.engine.capability.LossTable;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.unit.Chain;
import org.hydroeta.engine.unit.RunnerCurve;
import org.hydroeta.engine.unit.WholeUnit;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.AtRevision;
import org.hydroeta.server.api.Download;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.chart.ChartController.AtLoad;
import org.hydroeta.server.chart.ChartController.AtVoltage;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Charts")
@RestController
@RequestMapping("/api/v1/units/{unit}")
class WholeUnitController {
    record TurbineCurves(String basis, List<RunnerCurve.HillPoint> points, List<String> warnings) {}

    record ChainAtLoad(Chain chain, double generatorPct, double unitPct, double gridPct, boolean rough) {}

    private final Units units;

    WholeUnitController(Units units) {
        this.units = units;
    }

    @Operation(summary = "The turbine's efficiency over power, at each of its curve's heads")
    @Allowed(Rule.READ)
    @GetMapping("/turbine-curves")
    TurbineCurves getTurbineCurves(@PathVariable String unit, @FromQuery AtRevision at) {
        WholeUnit whole = units.get(unit, at.revision()).whole();
        return new TurbineCurves(whole.basis(), whole.curves(), whole.warnings());
    }

    @Operation(summary = "The water and each loss at one load, at the constant head")
    @Allowed(Rule.READ)
    @GetMapping("/chain")
    ChainAtLoad getChain(@PathVariable String unit, @FromQuery AtLoad at) {
        Unit found = units.get(unit, at.revision());
        Fields.needed(found.turbine(), "", "This unit has no turbine's curve. Give it one.");
        WholeUnit whole = found.whole();
        Chain chain = whole.at(at.on(found.generator()));
        return new ChainAtLoad(
                chain,
                chain.efficiencyPct(Chain.Side.GENERATOR),
                chain.efficiencyPct(Chain.Side.UNIT),
                chain.efficiencyPct(Chain.Side.GRID),
                whole.isRough(chain.activePowerMw()));
    }

    @Operation(summary = "Losses and water over the capability chart, as a CSV file")
    @Allowed(Rule.READ)
    @GetMapping("/loss-table.csv")
    ResponseEntity<byte[]> getLossTable(@PathVariable String unit, @FromQuery AtVoltage at) {
        Unit found = units.get(unit, at.revision());
        LossTable table = LossTable.of(found.whole(), at.voltageKv(), found.reversible());
        boolean transformer = found.transformer() != null;
        return csv(
                unit + "-loss-table",
                "activePowerMw,reactivePowerMvar,voltageKv,generatorKw,transformerKw,turbineKw,penstockKw,dischargeM3s,netHeadM,basis",
                table.rows().stream()
                        .map(row -> line(
                                        row.activePowerMw(),
                                        row.reactivePowerMvar(),
                                        table.voltageKv(),
                                        row.generatorKw())
                                + "," + (transformer ? line(row.transformerKw()) : "") + ","
                                + (row.dischargeM3s() > 0
                                        ? line(row.turbineKw(), row.penstockKw(), row.dischargeM3s(), row.netHeadM())
                                        : ",,,")
                                + ",\"" + table.basis() + (row.extrapolated() ? "; extrapolated" : "") + "\""));
    }

    @Operation(summary = "The reactive range at 51 active powers, as a CSV file")
    @Allowed(Rule.READ)
    @GetMapping("/capability.csv")
    ResponseEntity<byte[]> getCapabilityTable(@PathVariable String unit, @FromQuery AtVoltage at) {
        Unit found = units.get(unit, at.revision());
        Capability chart = Capability.finely(found.generator(), at.voltageKv(), found.reversible());
        return csv(
                unit + "-capability",
                "activePowerMw,minReactivePowerMvar,maxReactivePowerMvar,voltageKv,minLimit,maxLimit",
                chart.ranges().stream()
                        .filter(range -> range.unreachableBy() == null)
                        .map(range -> line(
                                        range.activePowerMw(),
                                        requireNonNull(range.minReactivePowerMvar()),
                                        requireNonNull(range.maxReactivePowerMvar()),
                                        chart.voltageKv())
                                + "," + range.minLimit() + "," + range.maxLimit()));
    }

    private static String line(double... figures) {
        return Arrays.stream(figures).mapToObj(figure -> plain(figure, 4)).collect(joining(","));
    }

    private static ResponseEntity<byte[]> csv(String name, String header, Stream<String> lines) {
        return Download.of(
                name + ".csv",
                "text/csv",
                lines.collect(joining("\n", header + "\n", "\n")).getBytes(StandardCharsets.UTF_8));
    }
}

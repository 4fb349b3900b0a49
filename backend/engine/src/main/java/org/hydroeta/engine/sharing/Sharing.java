package org.hydroeta.engine.sharing;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.unit.Chain;
import org.jspecify.annotations.Nullable;

/**
 * The result of the {@code load-sharing} method, at rated voltage and each unit's constant head.
 *
 * @param efficiencyPct from the headwater to the grid
 */
public record Sharing(
        @Field(label = "Discharge", unit = "m³/s") double dischargeM3s,

        @Field(label = "Plant's efficiency", unit = "%") @Nullable
        Double efficiencyPct,

        List<UnitShare> units,
        List<String> warnings) {

    public record UnitShare(
            String name,
            State state,
            double activePowerMw,
            double reactivePowerMvar,
            double dischargeM3s,
            @Nullable Double efficiencyPct,
            String basis) {}

    public static Sharing of(SharingInput input) {
        var plant = new Dispatcher(input.units());
        double[] heads = plant.members.stream()
                .mapToDouble(member -> member.nominalHeadM)
                .toArray();
        double most = plant.members.stream()
                .mapToDouble(member -> member.stretches(member.nominalHeadM).stream()
                        .mapToDouble(Member.Stretch::toMw)
                        .max()
                        .orElse(0))
                .sum();
        Share best = Fields.needed(
                plant.best(input.activePowerMw(), input.reactivePowerMvar(), heads, List.of())
                        .orElse(null),
                "activePowerMw",
                "No sharing meets this demand within the units' limits and outside their rough zones. They give at most "
                        + plain(most, 1) + " MW together, and less with reactive power.");
        List<Chain> chains = Fields.each(
                "units", plant.members, (member, i) -> member.unit.at(best.mw[i], best.mvar[i], 1, heads[i]));
        int[] running = IntStream.range(0, heads.length).filter(best::runs).toArray();
        double water = Arrays.stream(running)
                .filter(i -> best.mw[i] > 0)
                .mapToDouble(i -> chains.get(i).inputMw())
                .sum();
        double drawnKw = Arrays.stream(running)
                .mapToDouble(i -> chains.get(i).transformerKw()
                        + (best.mw[i] > 0 ? 0 : chains.get(i).generatorKw()))
                .sum();
        return new Sharing(
                chains.stream().mapToDouble(Chain::dischargeM3s).sum(),
                water > 0 ? 100 * (input.activePowerMw() - drawnKw / 1000) / water : null,
                Fields.each(
                        "units",
                        plant.members,
                        (member, i) -> new UnitShare(
                                member.name,
                                !best.runs(i) ? State.STOPPED : best.mw[i] > 0 ? State.GENERATING : State.CONDENSING,
                                best.mw[i],
                                best.mvar[i],
                                chains.get(i).dischargeM3s(),
                                best.mw[i] > 0 ? chains.get(i).efficiencyPct(Chain.Side.GRID) : null,
                                member.unit.basis())),
                warningsOf(
                        plant,
                        Arrays.stream(running)
                                .filter(i -> chains.get(i).extrapolated())
                                .mapToObj(i -> plant.members.get(i).name
                                        + ": this load is past its turbine's curve, and its water is extrapolated.")));
    }

    static List<String> warningsOf(Dispatcher plant, Stream<String> more) {
        return Stream.concat(
                        plant.members.stream()
                                .flatMap(member ->
                                        member.unit.warnings().stream().map(warning -> member.name + ": " + warning)),
                        more)
                .toList();
    }
}

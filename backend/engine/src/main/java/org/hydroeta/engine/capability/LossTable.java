package org.hydroeta.engine.capability;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.unit.Chain;
import org.hydroeta.engine.unit.WholeUnit;
import org.jspecify.annotations.Nullable;

/** A unit's losses over its capability chart, for grid and dispatch models. */
public record LossTable(
        double voltageKv, @Nullable Double headM, String basis, List<Chain> rows, List<String> warnings) {

    /** At tenths of rated power, and five reactive powers across each range. */
    public static LossTable of(WholeUnit unit, @Nullable Double voltageKv, boolean reversible) {
        Capability chart = Capability.of(new CapabilityInput(unit.machine().generator(), voltageKv, reversible, null));
        double head = unit.headOr(Double.NaN);
        return new LossTable(
                chart.voltageKv(),
                Double.isNaN(head) ? null : head,
                unit.basis(),
                chart.ranges().stream()
                        .filter(range -> range.unreachableBy() == null)
                        .flatMap(range -> IntStream.rangeClosed(0, 4)
                                .mapToObj(i -> unit.at(
                                        range.activePowerMw(),
                                        (requireNonNull(range.minReactivePowerMvar()) * (4 - i)
                                                        + requireNonNull(range.maxReactivePowerMvar()) * i)
                                                / 4,
                                        unit.machine().voltagePu(voltageKv),
                                        head)))
                        .toList(),
                unit.warnings());
    }
}

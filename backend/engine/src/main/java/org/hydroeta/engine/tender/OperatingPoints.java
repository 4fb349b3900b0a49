package org.hydroeta.engine.tender;

import java.util.ArrayList;
import java.util.List;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.generator.OperatingPoint;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The machine at each of some loads.
 *
 * @param weightedEfficiencyPct Bortoni 2.8, with the weights scaled to add up to one; absent without weights
 */
public record OperatingPoints(
        List<OperatingPoint> points, @Nullable Double weightedEfficiencyPct, List<String> warnings) {

    public static OperatingPoints of(OperatingPointsInput input) {
        Machine machine = Machine.of(input.generator());
        var points = new ArrayList<OperatingPoint>();

        double highestPotier = 0;
        for (TenderPoint tender : input.points()) {
            Load load = tender.load();
            OperatingPoint point = InvalidInputException.under("points[" + points.size() + "]", () -> machine.at(load));

            highestPotier = Math.max(highestPotier, machine.excitation(load).potier());
            points.add(point);
        }

        var warnings = new ArrayList<>(machine.warnings(highestPotier));
        long outside =
                points.stream().filter(point -> !point.withinCapability()).count();
        if (outside > 0) {
            warnings.add("Points outside the capability chart: " + outside + " of " + points.size()
                    + ". They are evaluated like the others.");
        }
        if (points.stream().anyMatch(point -> point.overloadSeconds() != null)) {
            warnings.addAll(machine.limits().overloadWarnings());
        }
        return new OperatingPoints(
                List.copyOf(points),
                Weighted.mean(input.points(), i -> points.get(i).efficiencyPct()),
                List.copyOf(warnings));
    }
}

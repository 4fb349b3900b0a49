package org.hydroeta.engine.tender;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A point that may have a weight. Of the points in one list, all have one or none has. */
public interface Weighted {

    @Nullable
    Double weight();

    /** Faults are named as in an input that has {@code points}. */
    static void check(List<? extends Weighted> points) {
        if (points.stream().anyMatch(point -> point.weight() != null)) {
            List<Double> weights = Fields.each(
                    "points",
                    points,
                    (point, i) -> Fields.needed(
                            point.weight(), "weight", "Other points have a weight. Give every point one, or none."));
            Fields.require(
                    weights.stream().anyMatch(weight -> weight > 0),
                    "points",
                    "The weights add up to zero. Give at least one point a weight above zero.");
        }
    }

    /** Bortoni 2.8, with the weights scaled to add up to one. Absent without weights. */
    static @Nullable Double mean(List<? extends Weighted> points, IntToDoubleFunction figure) {
        double weights = 0;
        double sum = 0;
        for (int i = 0; i < points.size(); i++) {
            double weight = requireNonNullElse(points.get(i).weight(), 0.0);
            weights += weight;
            sum += weight * figure.applyAsDouble(i);
        }
        return weights > 0 ? sum / weights : null;
    }
}

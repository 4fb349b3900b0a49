package org.hydroeta.engine.tender;

import java.util.List;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;

/** The input of the {@code operating-points} method. */
public record OperatingPointsInput(
        @Field(label = "Generator") Generator generator,

        @Field(label = "Points", min = 1, max = 10_000, help = "Give every point a weight, or none.")
        List<TenderPoint> points) {

    public OperatingPointsInput {
        Fields.check(OperatingPointsInput.class, generator, points);
        points = List.copyOf(points);
        if (points.stream().anyMatch(point -> point.weight() != null)) {
            double sum = 0;
            for (int i = 0; i < points.size(); i++) {
                Double weight = points.get(i).weight();
                if (weight == null) {
                    throw new InvalidInputException(
                            "points[" + i + "].weight", "Other points have a weight. Give every point one, or none.");
                }
                sum += weight;
            }
            Fields.require(
                    sum > 0, "points", "The weights add up to zero. Give at least one point a weight above zero.");
        }
    }
}

package org.hydroeta.engine.tender;

import java.util.List;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;

/** The input of the {@code operating-points} method. */
public record OperatingPointsInput(
        @Field(label = "Generator") Generator generator,

        @Field(label = "Points", min = 1, max = 10_000, help = "Give every point a weight, or none.")
        List<TenderPoint> points) {

    public OperatingPointsInput {
        Fields.check(OperatingPointsInput.class, generator, points);
        points = List.copyOf(points);
        Weighted.check(points);
    }
}

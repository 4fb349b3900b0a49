package org.hydroeta.engine.design;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.tender.TenderPoint;
import org.hydroeta.engine.tender.Weighted;

/** The input of the {@code comparison} method. */
public record ComparisonInput(
        @Field(label = "Designs", min = 2, max = 8, help = Design.HELP)
        List<Design> designs,

        @Field(
                group = "Duty",
                label = "Running hours a year",
                unit = "h",
                above = 0,
                max = 8784,
                help = "The weights share them out.")
        double hoursPerYear,

        @Field(label = "Points", min = 1, max = 1000, help = "Each with its weight, as a share of time.")
        List<TenderPoint> points) {

    public ComparisonInput {
        Fields.check(ComparisonInput.class, designs, hoursPerYear, points);
        designs = List.copyOf(designs);
        points = List.copyOf(points);
        Weighted.check(points);
        Fields.require(points.get(0).weight() != null, "points[0].weight", "Give every point a weight.");
    }
}

package org.hydroeta.engine.surface;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code surface-heat} method. */
public record SurfaceHeatInput(
        @Field(group = "Surfaces", label = "Ambient air", unit = "°C", min = -50, max = 100)
        double ambientC,

        @Field(label = "Surfaces", min = 1, max = 200, help = "One row for each surface or segment.")
        List<Surface> surfaces,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public SurfaceHeatInput {
        Fields.check(SurfaceHeatInput.class, ambientC, surfaces, uncertainties);
        surfaces = List.copyOf(surfaces);
    }
}

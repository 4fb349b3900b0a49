package org.hydroeta.engine.surface;

import java.util.List;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.WorkingStep;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.uncertainty.Budget;
import org.hydroeta.engine.uncertainty.Propagation;

/** The result of the {@code surface-heat} method. */
public record SurfaceHeat(
        @Field(label = "Heat from all surfaces", unit = "kW")
        double totalKw,

        @Field(label = "Surfaces") List<SurfaceLoss> surfaces,
        List<Check> checks,
        List<WorkingStep> working,
        List<Budget> budgets,
        List<String> warnings) {

    public static SurfaceHeat of(SurfaceHeatInput input) {
        return Propagation.run(input, input.uncertainties(), SurfaceHeat::evaluate);
    }

    private static SurfaceHeat evaluate(SurfaceHeatInput input) {
        var sheet = new Worksheet();
        sheet.section("Surfaces");
        List<SurfaceLoss> surfaces = SurfaceLoss.of(input.surfaces(), input.ambientC(), sheet);
        double total = sheet.step(
                "All surfaces",
                "sum",
                surfaces.stream().mapToDouble(SurfaceLoss::lossKw).sum(),
                "kW",
                Clause.cea("8.1.8.5"));
        return new SurfaceHeat(total, surfaces, sheet.checks(), sheet.working(), List.of(), sheet.warnings());
    }
}

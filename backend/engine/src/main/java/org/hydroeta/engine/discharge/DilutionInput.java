package org.hydroeta.engine.discharge;

import java.util.List;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.Statistics;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The {@code dilution} method, with injection at a constant rate. All concentrations are in one unit, whichever it is. */
public record DilutionInput(
        @Field(group = "Injection", label = "Rate", unit = "m³/s", above = 0, max = 1)
        double injectionM3s,

        @Field(label = "Concentration injected", above = 0, max = 1e15, help = "All concentrations in one unit.")
        double injectedConcentration,

        @Field(label = "Background concentration", min = 0, byDefault = "0", help = "In the water upstream.")
        double backgroundConcentration,

        @Field(group = "Sampling", label = "Greatest spread", unit = "%", above = 0, max = 100, byDefault = "1")
        double mostSpreadPct,

        @Field(
                label = "Concentrations sampled",
                min = 1,
                max = 1000,
                help = "Across the section, once the concentration has settled.")
        List<Double> concentrations,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public DilutionInput {
        Fields.check(
                DilutionInput.class,
                injectionM3s,
                injectedConcentration,
                backgroundConcentration,
                mostSpreadPct,
                concentrations,
                uncertainties);
        concentrations = Fields.within(concentrations, "concentrations", 0, 1e15, "");
        double mean = Statistics.mean(concentrations);
        Fields.require(
                mean > backgroundConcentration,
                "concentrations",
                "The samples show no more tracer than the background. It may not have arrived, or the two are swapped.");
        Fields.require(
                mean < injectedConcentration,
                "injectedConcentration",
                "The samples are stronger than what was injected. Give all concentrations in one unit.");
    }

    public Gauging gauge() {
        return Gauging.of(this, uncertainties, "Dilution", DilutionInput::discharge);
    }

    private double discharge(Worksheet sheet) {
        double rise = Gauging.steadyMean(
                "Rise above the background",
                concentrations.stream()
                        .map(each -> each - backgroundConcentration)
                        .toList(),
                "",
                mostSpreadPct,
                "The tracer is not well mixed: sample further downstream, or later.",
                sheet);
        return sheet.step(
                "Discharge",
                "q·(C₁ − C₂)/(C₂ − C₀)",
                injectionM3s * (injectedConcentration - backgroundConcentration - rise) / rise,
                "m³/s",
                Clause.cea("8.2.1.1 c"));
    }
}

package org.hydroeta.engine.discharge;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The {@code volumetric} method. */
public record VolumetricInput(
        @Field(
                group = "Basin",
                label = "Surface area",
                unit = "m²",
                above = 0,
                max = 1e9,
                help = "For fills that are given by their change of level.")
        @Nullable
        Double areaM2,

        @Field(
                label = "Added for other flows",
                unit = "m³/s",
                min = -1000,
                max = 1000,
                byDefault = "0",
                help = "Water that passed the machine but does not show in the basin; negative for the reverse.")
        double correctionM3s,

        @Field(label = "Greatest spread", unit = "%", above = 0, max = 100, byDefault = "1")
        double mostSpreadPct,

        @Field(label = "Fills", min = 1, max = 200, help = "Or drainings, all at one discharge.")
        List<Fill> fills,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public record Fill(
            @Field(label = "Duration", unit = "s", above = 0, max = 1e7)
            double durationS,

            @Field(label = "Volume", unit = "m³", above = 0, max = 1e12) @Nullable
            Double volumeM3,

            @Field(label = "Or, change of level", unit = "m", above = 0, max = 200) @Nullable
            Double levelChangeM) {

        public Fill {
            Fields.check(Fill.class, durationS, volumeM3, levelChangeM);
            Fields.require(
                    (volumeM3 == null) != (levelChangeM == null),
                    "volumeM3",
                    "Give either the volume or the change of level.");
        }
    }

    public VolumetricInput {
        Fields.check(VolumetricInput.class, areaM2, correctionM3s, mostSpreadPct, fills, uncertainties);
        fills = List.copyOf(fills);
        Fields.require(
                areaM2 != null || fills.stream().allMatch(fill -> fill.volumeM3 != null),
                "areaM2",
                "A change of level needs the basin's area.");
    }

    public Gauging gauge() {
        return Gauging.of(this, uncertainties, "Basin", VolumetricInput::discharge);
    }

    private double volumeOf(Fill fill) {
        return fill.volumeM3 != null ? fill.volumeM3 : requireNonNull(areaM2) * requireNonNull(fill.levelChangeM);
    }

    private double discharge(Worksheet sheet) {
        Gauging.steadyMean(
                "Rate of the single fills",
                fills.stream().map(fill -> volumeOf(fill) / fill.durationS).toList(),
                "m³/s",
                mostSpreadPct,
                "The discharge was not steady, or a level is misread.",
                sheet);
        long lasting = fills.stream().filter(fill -> fill.durationS >= 300).count();
        sheet.check(
                "number and length of the fills",
                Clause.cea("9.3 a"),
                lasting >= 2,
                "Fills of five minutes or more: " + lasting + ".",
                "The guideline asks for two in its volumetric measurements.");
        double discharge = fills.stream().mapToDouble(this::volumeOf).sum()
                        / fills.stream().mapToDouble(Fill::durationS).sum()
                + correctionM3s;
        Fields.require(
                discharge > 0, "correctionM3s", "This takes off more than the basin shows. Check its sign and unit.");
        return sheet.step("Discharge", "Σ V / Σ t + other flows", discharge, "m³/s", Clause.cea("8.2.1.1 f"));
    }
}

package org.hydroeta.engine.discharge;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.numerics.Statistics;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The {@code transit-time} method: a volume over the time between the centroids of a tracer's cloud at two sections. */
public record TransitInput(
        @Field(group = "Conduit", label = "Volume between the sections", unit = "m³", above = 0, max = 1e9)
        double volumeM3,

        @Field(
                label = "Greatest tail",
                unit = "%",
                above = 0,
                max = 100,
                byDefault = "1",
                help = "Of the peak, where a record ends.")
        double mostTailPct,

        @Field(label = "Upstream section") Cloud upstream,
        @Field(label = "Downstream section") Cloud downstream,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    /** A probe's record, on the same clock as the other's. Its first and last twentieth give the background. */
    public record Cloud(
            @Field(
                    label = "Time",
                    unit = "s",
                    min = 20,
                    max = 100_000,
                    help = "On one clock for both, from well before the cloud to well after.")
            List<Double> timeS,

            @Field(label = "Concentration", min = 20, max = 100_000, beside = true)
            List<Double> concentrations) {

        public Cloud {
            Fields.check(Cloud.class, timeS, concentrations);
            timeS = Fields.within(timeS, "timeS", -1e10, 1e10, "s");
            concentrations = Fields.within(concentrations, "concentrations", -1e15, 1e15, "");
            Fields.require(
                    timeS.size() == concentrations.size(), "concentrations", "Give one concentration for each time.");
            Fields.rising(timeS, "timeS");
        }

        private double centroidS(String name, double mostTailPct, Worksheet sheet) {
            int count = timeS.size();
            int edge = count / 20;
            double before = Statistics.mean(concentrations.subList(0, edge));
            double after = Statistics.mean(concentrations.subList(count - edge, count));
            double highest = Collections.max(concentrations);
            double tail = 100 * Math.abs(after - before) / (highest - before);
            // A small difference is the probe's drift. A large one is the cloud itself.
            double drift = tail <= mostTailPct
                    ? (after - before) / (timeS.get(count - 1 - edge / 2) - timeS.get(edge / 2))
                    : 0;
            IntToDoubleFunction above =
                    i -> concentrations.get(i) - before - drift * (timeS.get(i) - timeS.get(edge / 2));
            // Only the cloud counts: noise far from it would have a long lever.
            int first = concentrations.indexOf(highest);
            int last = first;
            while (first > 0 && above.applyAsDouble(first) > 0) {
                first--;
            }
            while (last < count - 1 && above.applyAsDouble(last) > 0) {
                last++;
            }
            double area = 0;
            double moment = 0;
            for (int i = first + 1; i <= last; i++) {
                double half = (timeS.get(i) - timeS.get(i - 1)) / 2;
                for (int end = i - 1; end <= i; end++) {
                    area += half * above.applyAsDouble(end);
                    moment += half * above.applyAsDouble(end) * (timeS.get(end) - timeS.get(0));
                }
            }
            Fields.require(
                    area > 0 && last - first > 4 && highest - before > 5 * (before - Collections.min(concentrations)),
                    "concentrations",
                    "No cloud stands out from the background. Start the record before the tracer arrives, inject more, or remove a wild reading.");
            sheet.check(
                    name + " record is whole",
                    Clause.PRACTICE,
                    tail <= mostTailPct,
                    name + ", the record ends " + plain(tail, 2) + " % of the peak off the background.",
                    "Record on until the cloud has passed.");
            return sheet.step(
                    name + " centroid",
                    "∫ t·(C − C₀) dt / ∫ (C − C₀) dt",
                    timeS.get(0) + moment / area,
                    "s",
                    Clause.cea("8.2.1.1 c"));
        }
    }

    public TransitInput {
        Fields.check(TransitInput.class, volumeM3, mostTailPct, upstream, downstream, uncertainties);
    }

    public Gauging gauge() {
        return Gauging.of(this, uncertainties, "Transit", TransitInput::discharge);
    }

    private double discharge(Worksheet sheet) {
        double first =
                InvalidInputException.under("upstream", () -> upstream.centroidS("Upstream", mostTailPct, sheet));
        double second =
                InvalidInputException.under("downstream", () -> downstream.centroidS("Downstream", mostTailPct, sheet));
        Fields.require(
                second > first,
                "downstream",
                "The cloud passes here no later than upstream. Are the sections swapped, or on two clocks?");
        return sheet.step("Discharge", "V/(t₂ − t₁)", volumeM3 / (second - first), "m³/s", Clause.cea("8.2.1.1 c"));
    }
}

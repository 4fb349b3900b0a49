package org.hydroeta.engine.tender;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.OperatingPoint;
import org.hydroeta.engine.generator.State;
import org.hydroeta.engine.history.Histogram.HistogramCell;
import org.hydroeta.engine.history.Hours;
import org.hydroeta.engine.history.Performance;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A few loads and weights that stand for a history, at rated voltage, and how closely they give its figures. The
 * figures are those of the table as it is rounded.
 *
 * @param points with weights in per cent of generating and condensing time
 */
public record TenderTable(List<TenderPoint> points, Agreement byTime, Agreement byEnergy, List<String> warnings) {

    /** The table's weighted efficiency beside that of every sample. */
    public record Agreement(double tablePct, double historyPct, double differencePoints) {

        static Agreement of(double tablePct, double historyPct) {
            return new Agreement(tablePct, historyPct, tablePct - historyPct);
        }
    }

    /** Weights are whole hundredths of a per cent: one tenth given to a condenser would move the figure by a tenth of a point. */
    private static final int WHOLE = 10_000;

    /** {@code performance} is the history on this nameplate, with this {@code minPowerPu}. Condensing takes one of the points. */
    public static TenderTable of(Generator generator, Performance performance, double minPowerPu, int count) {
        double mva = generator.ratedPowerMva();
        Hours hours = performance.hours();
        List<HistogramCell> cells = performance.histogram().cells();
        List<HistogramCell> generating = cells.stream()
                .filter(cell -> cell.activePowerMw() / mva >= Math.max(State.DEAD_BAND_PU, minPowerPu - 1e-9))
                .toList();
        Double byTime = performance.efficiency().timeWeightedPct();
        Double byEnergy = performance.efficiency().energyWeightedPct();
        if (generating.isEmpty() || byTime == null || byEnergy == null) {
            throw new InvalidInputException(
                    "", "The unit did not generate in this period, so there is nothing to weight. Choose another.");
        }
        List<HistogramCell> idle = cells.stream()
                .filter(cell ->
                        cell.activePowerMw() <= 0 && cell.activePowerMw() / mva >= State.MOTORING_BELOW_PU - 1e-9)
                .toList();
        boolean condensing = minPowerPu <= 0 && !idle.isEmpty() && hours.condensing() * WHOLE >= hours.generating();

        var centres = new ArrayList<>(Clusters.of(generating, condensing ? count - 1 : count));
        centres.sort(Comparator.comparingDouble(HistogramCell::activePowerMw).reversed());
        if (condensing) {
            double inCells = centres.stream().mapToDouble(HistogramCell::hours).sum();
            centres.add(new HistogramCell(
                    0, Clusters.centreOf(idle).reactivePowerMvar(), inCells * hours.condensing() / hours.generating()));
        }
        List<TenderPoint> points = rounded(centres, Math.pow(10, 2 - Math.floor(Math.log10(mva))));
        OperatingPoints evaluated = OperatingPoints.of(new OperatingPointsInput(generator, points));
        var warnings = new ArrayList<>(evaluated.warnings());
        if (hours.motoring() > 0) {
            warnings.add("Motoring is not in the table, as it is not in the weighted efficiencies.");
        }
        return new TenderTable(
                points,
                Agreement.of(requireNonNull(evaluated.weightedEfficiencyPct()), byTime),
                Agreement.of(requireNonNullElse(energyWeightedPct(points, evaluated.points()), 0.0), byEnergy),
                List.copyOf(warnings));
    }

    /** Rounding the running sum keeps the weights at exactly 100. */
    private static List<TenderPoint> rounded(List<HistogramCell> centres, double stepsPerMw) {
        double total = centres.stream().mapToDouble(HistogramCell::hours).sum();
        var points = new ArrayList<TenderPoint>();
        double sum = 0;
        for (HistogramCell centre : centres) {
            long given = Math.round(WHOLE * sum / total);
            sum += centre.hours();
            long weight = Math.round(WHOLE * sum / total) - given;
            if (weight > 0) {
                points.add(new TenderPoint(
                        Math.round(centre.activePowerMw() * stepsPerMw) / stepsPerMw,
                        Math.round(centre.reactivePowerMvar() * stepsPerMw) / stepsPerMw,
                        null,
                        100.0 * weight / WHOLE));
            }
        }
        return List.copyOf(points);
    }

    /** Σ output / Σ (output + loss), with the weights as shares of time and without motoring. Absent if nothing is generated. */
    public static @Nullable Double energyWeightedPct(List<TenderPoint> points, List<OperatingPoint> evaluated) {
        double outputKw = requireNonNullElse(
                Weighted.mean(points, i -> 1000 * Math.max(0, points.get(i).activePowerMw())), 0.0);
        double lossKw = requireNonNullElse(
                Weighted.mean(
                        points,
                        i -> points.get(i).activePowerMw() < 0
                                ? 0
                                : evaluated.get(i).losses().totalKw()),
                0.0);
        return outputKw > 0 ? 100 * outputKw / (outputKw + lossKw) : null;
    }
}

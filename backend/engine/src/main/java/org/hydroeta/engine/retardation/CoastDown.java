package org.hydroeta.engine.retardation;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.LinearFit;

/**
 * A coast-down and its fit. The deceleration is fitted as a polynomial in the speed, through its integral over time, so
 * no noisy reading is ever differenced.
 *
 * @param decelerationRpmS at rated speed
 * @param fitUncertaintyPct of the deceleration, at 95 %, from the scatter alone
 * @param points the fitted stretch, thinned for plotting if it is long
 */
public record CoastDown(
        String name,
        @Field(label = "Deceleration", unit = "rpm/s") double decelerationRpmS,
        double fitUncertaintyPct,
        double scatterRpm,
        int readings,
        List<TracePoint> points) {

    public record TracePoint(double timeS, double speedRpm, double fittedRpm, double residualRpm) {}

    private static final int MOST_POINTS = 1000;

    /** Zlatanovici logs every 0.2 s. */
    private static final double LONGEST_STEP_S = 0.2 * 1.05;

    static CoastDown of(String name, Stretch stretch, double ratedRpm, Worksheet sheet) {
        sheet.section(name);
        int count = stretch.speeds.length;
        LinearFit fit = stretch.smooth;
        Fields.require(
                fit.coefficient(1) > 0,
                "speedRpm",
                "The fitted speed does not fall at rated speed. Look for steps or dropouts in the trace.");
        double deceleration = sheet.step(
                "Deceleration at rated speed",
                "−dn/dt of the fit",
                ratedRpm * fit.coefficient(1),
                "rpm/s",
                Clause.zlatanovici("2.2"));
        double uncertaintyPct = 200 * fit.standardError(1) / fit.coefficient(1);

        double[] fitted = fit.fitted();
        stretch.checkFit("smoothness of the fall", Clause.zlatanovici("2.2"), fit, ratedRpm, sheet);
        // The fit keeps a little clear of the release, so a run from 110 % starts below that.
        sheet.check(
                "span of speed",
                Clause.zlatanovici("2"),
                fitted[0] >= 1.075 && fitted[count - 1] <= 0.82,
                "The fit runs from " + plain(100 * fitted[0], 1) + " to " + plain(100 * fitted[count - 1], 1)
                        + " % of rated speed.",
                "Record it from 110 to 80 %.");
        double step = (stretch.seconds[count - 1] - stretch.seconds[0]) / (count - 1);
        sheet.check(
                "number of readings",
                Clause.zlatanovici("2"),
                step <= LONGEST_STEP_S,
                "The fit has " + count + " readings, one every " + plain(step, 3) + " s.",
                "Log every 0.2 s.");
        if (uncertaintyPct > 1) {
            sheet.warnHere("The scatter alone leaves the deceleration uncertain by " + plain(uncertaintyPct, 1)
                    + " %. Look at the residuals.");
        }

        int stride = (count - 1) / MOST_POINTS + 1;
        List<TracePoint> points = IntStream.iterate(0, i -> i < count, i -> i + stride)
                .map(start -> worstOf(stretch.speeds, fitted, start, Math.min(count, start + stride)))
                .mapToObj(i -> new TracePoint(
                        stretch.seconds[i],
                        ratedRpm * stretch.speeds[i],
                        ratedRpm * fitted[i],
                        ratedRpm * (stretch.speeds[i] - fitted[i])))
                .toList();
        return new CoastDown(name, deceleration, uncertaintyPct, ratedRpm * fit.scatter(), count, points);
    }

    /** Thinning must not hide a spike. */
    private static int worstOf(double[] speeds, double[] fitted, int start, int end) {
        return IntStream.range(start, end)
                .reduce((a, b) -> Math.abs(speeds[a] - fitted[a]) >= Math.abs(speeds[b] - fitted[b]) ? a : b)
                .orElseThrow();
    }
}

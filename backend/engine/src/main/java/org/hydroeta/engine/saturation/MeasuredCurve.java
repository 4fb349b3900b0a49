package org.hydroeta.engine.saturation;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.numerics.MonotoneCubic;
import org.hydroeta.engine.numerics.Polynomials;
import org.jspecify.annotations.Nullable;

/**
 * Saturation from an open-circuit test (Bortoni 6.2.3). The air-gap line is the regression over the points up to half
 * of rated voltage. From the last of those upward a monotone cubic joins the gaps, and goes on straight past the end.
 */
final class MeasuredCurve implements SaturationCurve {

    private static final double STRAIGHT_UP_TO_PU = 0.5 + 1e-9;

    // A test ends between 1.0 and 1.3 pu; the wrong voltage basis moves that by √3, out of this band.
    private static final double LOWEST_END_PU = 0.8;
    private static final double HIGHEST_END_PU = 1.7;

    private static final double SCATTER_PU = 0.02;

    private final double slopeVPerA;
    private final double offsetA;
    private final double airGapA;
    private final double[] voltagesPu;
    private final double[] currentsPu;
    private final int lastStraight;
    private final MonotoneCubic gap;
    private final double largestCorrectionPu;

    MeasuredCurve(List<OpenCircuitPoint> readings, double ratedVolts) {
        List<OpenCircuitPoint> points = rising(readings);
        voltagesPu = points.stream()
                .mapToDouble(point -> point.voltageV() / ratedVolts)
                .toArray();
        double endPu = voltagesPu[voltagesPu.length - 1];
        Fields.require(
                endPu >= LOWEST_END_PU && endPu <= HIGHEST_END_PU,
                "points",
                "The highest point is " + plain(endPu, 3) + " of rated voltage; a test ends near 1 to 1.3."
                        + " Check voltageBasis (LINE or PHASE), and that the voltages are in volts.");
        int straight = (int)
                Arrays.stream(voltagesPu).filter(v -> v <= STRAIGHT_UP_TO_PU).count();
        Fields.require(
                straight >= 2,
                "points",
                "The air-gap line needs at least two points up to half of rated voltage (" + plain(ratedVolts / 2, 0)
                        + " V). Add one, such as 0 A and 0 V, or give s10 and s12 instead.");

        double[] amperes =
                points.stream().mapToDouble(OpenCircuitPoint::fieldCurrentA).toArray();
        double[] line = Polynomials.fit(Arrays.copyOf(amperes, straight), Arrays.copyOf(voltagesPu, straight), 1);
        slopeVPerA = line[1] * ratedVolts;
        offsetA = line[0] / line[1];
        airGapA = 1 / line[1];
        currentsPu = Arrays.stream(amperes).map(a -> (a + offsetA) / airGapA).toArray();
        lastStraight = straight - 1;

        double[] gaps = new double[points.size() - lastStraight];
        double correction = 0;
        for (int i = 1; i < gaps.length; i++) {
            double measured = currentsPu[lastStraight + i] - voltagesPu[lastStraight + i];
            gaps[i] = Math.max(gaps[i - 1], measured);
            correction = Math.max(correction, gaps[i] - measured);
        }
        largestCorrectionPu = correction;
        gap = new MonotoneCubic(Arrays.copyOfRange(voltagesPu, lastStraight, voltagesPu.length), gaps);
    }

    private static List<OpenCircuitPoint> rising(List<OpenCircuitPoint> readings) {
        List<OpenCircuitPoint> points = readings.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(OpenCircuitPoint::fieldCurrentA))
                .toList();
        for (int i = 1; i < points.size(); i++) {
            OpenCircuitPoint before = points.get(i - 1);
            OpenCircuitPoint point = points.get(i);
            if (point.fieldCurrentA() <= before.fieldCurrentA() || point.voltageV() <= before.voltageV()) {
                throw new InvalidInputException(
                        "points[" + readings.indexOf(point) + "]",
                        "Voltage must rise with field current, but " + plain(point.fieldCurrentA()) + " A gives "
                                + plain(point.voltageV()) + " V and " + plain(before.fieldCurrentA()) + " A gives "
                                + plain(before.voltageV()) + " V. Correct or remove one of the two.");
            }
        }
        return points;
    }

    @Override
    public double extraPu(double voltagePu) {
        return voltagePu <= voltagesPu[lastStraight] ? 0 : gap.at(voltagePu);
    }

    @Override
    public Double airGapFieldCurrentA() {
        return airGapA;
    }

    @Override
    public List<String> warnings(double highestVoltagePu) {
        var warnings = new ArrayList<String>();
        if (highestVoltagePu > endPu() + 1e-9) {
            warnings.add("The saturation curve was measured up to " + plain(endPu(), 3)
                    + " pu, and is continued in a straight line up to " + plain(highestVoltagePu, 3) + " pu.");
        }
        if (largestCorrectionPu > SCATTER_PU) {
            warnings.add(
                    "Some open-circuit points show less saturation than the air-gap line or a lower point, by up to "
                            + plain(largestCorrectionPu, 3)
                            + " pu of field current. The curve does not follow them: check the readings.");
        }
        return warnings;
    }

    double slopeVPerA() {
        return slopeVPerA;
    }

    double offsetA() {
        return offsetA;
    }

    double endPu() {
        return voltagesPu[voltagesPu.length - 1];
    }

    /** The readings in per unit, with the currents shifted so that the air-gap line passes through zero. */
    List<SaturationResult.CurvePoint> readings() {
        return IntStream.range(0, voltagesPu.length)
                .mapToObj(i -> new SaturationResult.CurvePoint(voltagesPu[i], currentsPu[i]))
                .toList();
    }

    /** Bortoni's quartic. It is for comparison only: it is wrong below 0.45 pu, and with few points it swings. */
    @Nullable
    List<Double> quartic() {
        int end = voltagesPu.length;
        if (end - lastStraight < 5) {
            return null;
        }
        double[] coefficients = Polynomials.fit(
                Arrays.copyOfRange(voltagesPu, lastStraight, end),
                Arrays.copyOfRange(currentsPu, lastStraight, end),
                4);
        return Arrays.stream(coefficients).boxed().toList();
    }
}

package org.hydroeta.engine.turbine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydroeta.engine.evidence.Clause;
import org.hydroeta.engine.evidence.Worksheet;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.tender.Weighted;
import org.jspecify.annotations.Nullable;

/** The conditions for which a guarantee holds, and how far from them a test may be converted. */
interface Specified {

    HydraulicMode mode();

    @Nullable
    Double specifiedHeadM();

    @Nullable
    Double specifiedSpeedRpm();

    double speedFactorWarnPct();

    double speedFactorLimitPct();

    /** Whether the points are to be converted at all. */
    default boolean converts() {
        return mode() == HydraulicMode.TURBINE ? specifiedHeadM() != null : specifiedSpeedRpm() != null;
    }

    /** Absent where nothing is specified, or the point is too far from it. A pump is converted for speed only. */
    default @Nullable Duty convert(Duty measured, @Nullable Double speedRpm, Worksheet sheet) {
        Fields.require(
                speedRpm == null || specifiedSpeedRpm() != null,
                "speedRpm",
                "A speed is of use only beside the specified one. Give specifiedSpeedRpm, or leave this out.");
        if (!converts()) {
            return null;
        }
        double speed = speedRpm == null ? 1 : speedRpm / requireNonNull(specifiedSpeedRpm());
        boolean turbine = mode() == HydraulicMode.TURBINE;
        double ratio = turbine ? Math.sqrt(requireNonNull(specifiedHeadM()) / measured.netHeadM()) : 1 / speed;
        Clause source = Clause.PRACTICE;
        double offPct = Math.abs(sheet.step(
                turbine ? "n/√E, off the specified" : "Speed, off the specified",
                "measured/specified − 1",
                100 * ((turbine ? speed * ratio : speed) - 1),
                "%",
                source));
        boolean converted = offPct <= speedFactorLimitPct();
        sheet.check(
                "nearness to the specified conditions",
                source,
                offPct <= speedFactorWarnPct(),
                (turbine ? "n/√E" : "The speed") + " is " + plain(offPct, 2) + " % off the specified. The range is "
                        + plain(speedFactorWarnPct()) + " %, and " + plain(speedFactorLimitPct()) + " % at the most.",
                converted
                        ? "The point is converted, but efficiency may differ at the specified conditions."
                        : "The point is not converted, and is left out of the curve and the weighted efficiency.");
        return converted
                ? new Duty(
                        measured.dischargeM3s() * ratio,
                        measured.netHeadM() * ratio * ratio,
                        measured.shaftPowerMw() * Math.pow(ratio, 3))
                : null;
    }

    /** A turbine's curve is over shaft power, and a pump's over head. Absent for a point that could not be converted. */
    default Optional<FittedCurve.Measured> onCurve(
            @Nullable Integer jets, Duty measured, @Nullable Duty converted, double efficiencyPct) {
        return Optional.ofNullable(converts() ? converted : measured)
                .map(duty -> new FittedCurve.Measured(
                        jets, mode() == HydraulicMode.TURBINE ? duty.shaftPowerMw() : duty.netHeadM(), efficiencyPct));
    }

    /** Absent without weights, or if a point that has weight could not be converted. */
    static @Nullable Double weighted(
            List<? extends Weighted> points, List<Optional<FittedCurve.Measured>> onCurve, Worksheet sheet) {
        sheet.section("All points");
        if (IntStream.range(0, points.size())
                .anyMatch(i -> onCurve.get(i).isEmpty()
                        && requireNonNullElse(points.get(i).weight(), 0.0) > 0)) {
            sheet.warn("There is no weighted efficiency, since a point with a weight could not be converted.");
            return null;
        }
        Double mean = Weighted.mean(
                points,
                i -> onCurve.get(i).map(FittedCurve.Measured::efficiencyPct).orElse(0.0));
        return mean == null ? null : sheet.step("Weighted efficiency", "Σ w·η / Σ w", mean, "%", Clause.cea("8.2.2"));
    }
}

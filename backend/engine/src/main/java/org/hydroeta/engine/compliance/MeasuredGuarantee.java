package org.hydroeta.engine.compliance;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A guarantee of weighted or of peak efficiency, with what was measured at its specified conditions. */
public record MeasuredGuarantee(
        @Field(group = "Guarantee", label = "Efficiency of") Subject subject,
        @Field(label = "Tolerance") @Nullable Tolerance tolerance,

        @Field(
                label = "Agreed uncertainty",
                unit = "%",
                min = 0,
                max = 10,
                when = "tolerance=AGREED_UNCERTAINTY",
                help = "Of the measured efficiency.")
        @Nullable
        Double uncertaintyPct,

        @Field(label = "Computed uncertainty", unit = "%", min = 0, max = 100, when = "tolerance=COMPUTED_UNCERTAINTY")
        @Nullable
        Double computedUncertaintyPct,

        @Field(label = "Cap on the uncertainty", unit = "%", min = 0, max = 10, when = "tolerance=COMPUTED_UNCERTAINTY")
        @Nullable
        Double uncertaintyCapPct,

        @Field(
                label = "Share of the losses",
                unit = "%",
                min = 0,
                max = 50,
                when = "tolerance=SHARE_OF_LOSSES",
                help = "10 if left out.")
        @Nullable
        Double toleranceOfLossesPct,

        @Field(label = "Penalty for 0.1 point", min = 0, max = 1e12, help = "For each unit.") @Nullable
        Double penaltyPerTenthPoint,

        @Field(label = "Or, for each kW of loss", min = 0, max = 1e9, when = "subject=GENERATOR,MOTOR") @Nullable
        Double penaltyPerKw,

        @Field(label = "Its own rejection limit", unit = "points", min = 0, max = 100, rare = true) @Nullable
        Double rejectionLimitPoints,

        @Field(label = "Units that failed", min = 1, max = 100, rare = true, help = FAILED_UNITS) @Nullable
        Integer failedUnits,

        @Field(
                label = "Of another unit",
                min = 1,
                max = 100,
                rare = true,
                help = "Its name, if it is judged by itself.")
        @Nullable
        String ofUnit,

        @Field(label = "Or, guaranteed peak", unit = "%", min = 10, max = 100, rare = true) @Nullable
        Double peakPct,

        @Field(label = "Measured peak", unit = "%", min = 10, max = 100, rare = true) @Nullable
        Double measuredPeakPct,

        @Field(label = "Points", min = 1, max = 100) @Nullable
        List<MeasuredPoint> points) {

    public static final String FAILED_UNITS = "Only where the other units were tested too (CEA 10.6).";

    public record MeasuredPoint(
            @Field(label = "Weight", min = 0, max = 1e9) double weight,

            @Field(label = "Guaranteed", unit = "%", min = 10, max = 100)
            double guaranteedPct,

            @Field(label = "Measured", unit = "%", min = 10, max = 100) @Nullable
            Double measuredPct,

            @Field(label = "Power", unit = "MW", above = 0, max = 5000, help = "Needed to price losses by the kW.")
            @Nullable
            Double powerMw,

            @Field(label = "Head", unit = "m", above = 0, max = 3000, rare = true) @Nullable
            Double headM) {
        public MeasuredPoint {
            Fields.check(MeasuredPoint.class, weight, guaranteedPct, measuredPct, powerMw, headM);
        }
    }

    public MeasuredGuarantee {
        Fields.check(
                MeasuredGuarantee.class,
                subject,
                tolerance,
                uncertaintyPct,
                computedUncertaintyPct,
                uncertaintyCapPct,
                toleranceOfLossesPct,
                penaltyPerTenthPoint,
                penaltyPerKw,
                rejectionLimitPoints,
                failedUnits,
                ofUnit,
                peakPct,
                measuredPeakPct,
                points);
        points = points == null ? null : List.copyOf(points);

        Tolerance.check(tolerance, uncertaintyPct, uncertaintyCapPct, toleranceOfLossesPct);
        Fields.require(
                computedUncertaintyPct == null || uncertaintyCapPct != null,
                "uncertaintyCapPct",
                "A computed uncertainty counts up to an agreed cap (CEA 11 i). Give it.");
        Fields.require(
                (points == null) != (peakPct == null),
                "points",
                "Give either points with their weights, or a peak. For both, use two guarantees.");
        Fields.require(
                peakPct != null || measuredPeakPct == null,
                "measuredPeakPct",
                "No peak is guaranteed. Leave this out.");
        Fields.require(
                points == null || points.stream().anyMatch(point -> point.weight > 0),
                "points",
                "The weights add to zero. Give at least one point a weight.");
        Fields.require(
                penaltyPerKw == null || penaltyPerTenthPoint == null,
                "penaltyPerKw",
                "Give one rate: for 0.1 point, or for each kW.");
        Fields.require(
                penaltyPerKw == null
                        || (subject.electrical()
                                && points != null
                                && points.stream().allMatch(point -> point.powerMw != null)),
                "penaltyPerKw",
                "Only a generator's or motor's losses are priced by the kW, and each point then needs its power.");
    }

    public String name() {
        return subject.words()
                + (peakPct == null ? ", weighted efficiency" : ", peak efficiency")
                + (ofUnit == null ? "" : ", of " + ofUnit);
    }

    /** In force: the one given, or the usual 10 % where a share is chosen. */
    public @Nullable Double shareOfLossesPct() {
        return toleranceOfLossesPct == null && tolerance == Tolerance.SHARE_OF_LOSSES
                ? Double.valueOf(10)
                : toleranceOfLossesPct;
    }

    /** Those with a weight. A peak counts as one point. */
    List<MeasuredPoint> weighted() {
        return points == null
                ? List.of(new MeasuredPoint(1, requireNonNull(peakPct), measuredPeakPct, null, null))
                : points.stream().filter(point -> point.weight > 0).toList();
    }
}

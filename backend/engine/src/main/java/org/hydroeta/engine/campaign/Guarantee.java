package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hydroeta.engine.compliance.MeasuredGuarantee;
import org.hydroeta.engine.compliance.Subject;
import org.hydroeta.engine.compliance.Tolerance;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A contract's guarantee of weighted or of peak efficiency, at its specified conditions. */
public record Guarantee(
        @Field(group = "Conditions", label = "Efficiency of")
        Subject subject,

        @Field(label = "Specified head", unit = "m", above = 0, max = 3000, when = "subject=TURBINE,UNIT") @Nullable
        Double specifiedHeadM,

        @Field(label = "Specified speed", unit = "rpm", above = 0, max = 24_000, when = "subject=TURBINE,UNIT,PUMP")
        @Nullable
        Double specifiedSpeedRpm,

        @Field(label = "Voltage", unit = "kV", above = 0, max = 500, when = ELECTRICAL) @Nullable
        Double voltageKv,

        @Field(label = "Power factor", min = 0.1, max = 1, when = ELECTRICAL, help = "Over-excited.") @Nullable
        Double powerFactor,

        @Field(label = "Reference temperature", unit = "°C", min = 20, max = 180, when = ELECTRICAL) @Nullable
        Double referenceTemperatureC,

        @Field(group = "Tolerance and price", label = "Tolerance") @Nullable
        Tolerance tolerance,

        @Field(
                label = "Agreed uncertainty",
                unit = "%",
                min = 0,
                max = 10,
                when = "tolerance=AGREED_UNCERTAINTY",
                help = "Of the measured efficiency.")
        @Nullable
        Double uncertaintyPct,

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

        @Field(label = "Or, for each kW of loss", min = 0, max = 1e9, when = ELECTRICAL) @Nullable
        Double penaltyPerKw,

        @Field(label = "Its own rejection limit", unit = "points", min = 0, max = 100, rare = true) @Nullable
        Double rejectionLimitPoints,

        @Field(
                label = "Test that counts",
                min = 1,
                max = 64,
                rare = true,
                help = "Its key, where several cover this guarantee.")
        @Nullable
        String test,

        @Field(
                group = "Guaranteed efficiency",
                label = "Points",
                min = 1,
                max = 100,
                help = "Power is at the shaft for a turbine, and else at the terminals. A pump's points are by head.")
        @Nullable
        List<GuaranteePoint> points,

        @Field(label = "Or, the peak", unit = "%", min = 10, max = 100) @Nullable
        Double peakPct,

        @Field(
                label = "Model test's peak",
                unit = "%",
                min = 10,
                max = 100,
                rare = true,
                help = "For acceptance on model tests (CEA 10.7).")
        @Nullable
        Double modelPeakPct) {

    static final String ELECTRICAL = "subject=GENERATOR,MOTOR";

    public record GuaranteePoint(
            @Field(label = "Power", unit = "MW", above = 0, max = 5000) @Nullable
            Double powerMw,

            @Field(label = "Guaranteed", unit = "%", min = 10, max = 100)
            double guaranteedPct,

            @Field(label = "Weight", min = 0, max = 1e9) double weight,

            @Field(label = "Pump's head", unit = "m", above = 0, max = 3000, rare = true) @Nullable
            Double headM,

            @Field(label = "Jets", min = 1, max = 8, rare = true, help = "The best number if left out.") @Nullable
            Integer jets,

            @Field(
                    label = "Model test",
                    unit = "%",
                    min = 10,
                    max = 100,
                    rare = true,
                    help = "Stepped up to the prototype (CEA 10.7).")
            @Nullable
            Double modelPct) {
        public GuaranteePoint {
            Fields.check(GuaranteePoint.class, powerMw, guaranteedPct, weight, headM, jets, modelPct);
        }
    }

    public Guarantee {
        Fields.check(
                Guarantee.class,
                subject,
                specifiedHeadM,
                specifiedSpeedRpm,
                voltageKv,
                powerFactor,
                referenceTemperatureC,
                tolerance,
                uncertaintyPct,
                uncertaintyCapPct,
                toleranceOfLossesPct,
                penaltyPerTenthPoint,
                penaltyPerKw,
                rejectionLimitPoints,
                test,
                points,
                peakPct,
                modelPeakPct);
        points = points == null ? null : List.copyOf(points);

        boolean headed = subject == Subject.TURBINE || subject == Subject.UNIT;
        Fields.require(
                headed == (specifiedHeadM != null),
                "specifiedHeadM",
                headed
                        ? "Give the net head at which this guarantee holds."
                        : "Only a turbine or a unit has one. A pump's heads go with its points.");
        Fields.require(
                subject.electrical()
                        ? specifiedSpeedRpm == null
                        : voltageKv == null && powerFactor == null && referenceTemperatureC == null,
                "subject",
                "Speed is specified for a hydraulic machine, and voltage, power factor and temperature for an electrical one. Remove the others.");
        Fields.each(
                "points",
                requireNonNullElse(points, List.of()),
                (point, i) -> subject == Subject.PUMP
                        ? Fields.needed(point.headM, "headM", "A pump's guarantee is read against head. Give it.")
                        : Fields.needed(point.powerMw, "powerMw", "Give the power at which this efficiency holds."));
    }

    /** Where a point lies on the curve's axis. */
    public double placeOf(GuaranteePoint point) {
        return requireNonNull(subject == Subject.PUMP ? point.headM : point.powerMw);
    }

    public String axisUnit() {
        return subject == Subject.PUMP ? "m" : "MW";
    }

    /** The guarantee with a figure for each point, or one for its peak. Without any, it is not measured. */
    MeasuredGuarantee measured(List<Optional<Double>> figures, @Nullable Double computedPct) {
        IntFunction<Optional<Double>> figure = i -> figures.isEmpty() ? Optional.empty() : figures.get(i);
        return new MeasuredGuarantee(
                subject,
                tolerance,
                uncertaintyPct,
                uncertaintyCapPct == null ? null : computedPct,
                uncertaintyCapPct,
                toleranceOfLossesPct,
                penaltyPerTenthPoint,
                penaltyPerKw,
                rejectionLimitPoints,
                null,
                null,
                peakPct,
                peakPct == null ? null : figure.apply(0).orElse(null),
                points == null
                        ? null
                        : Fields.each(
                                "points",
                                points,
                                (point, i) -> new MeasuredGuarantee.MeasuredPoint(
                                        point.weight,
                                        point.guaranteedPct,
                                        figure.apply(i).orElse(null),
                                        point.powerMw,
                                        point.headM)));
    }

    MeasuredGuarantee unmeasured() {
        return measured(List.of(), null);
    }
}

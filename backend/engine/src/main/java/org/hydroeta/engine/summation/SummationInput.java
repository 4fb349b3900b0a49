package org.hydroeta.engine.summation;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.losstest.Brushes;
import org.hydroeta.engine.losstest.Winding;
import org.hydroeta.engine.tender.Weighted;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code loss-summation} method. */
public record SummationInput(
        @Field(group = "Machine", label = "Running as", byDefault = "GENERATOR")
        MachineMode mode,

        @Field(
                label = "Kind of machine",
                byDefault = "SYNCHRONOUS",
                help = "Asynchronous: a three-phase rotor, for variable speed.")
        MachineKind machine,

        @Field(
                label = "Rated voltage",
                unit = "kV",
                min = 0.1,
                max = 500,
                help = "To check each power against its current.")
        @Nullable
        Double ratedVoltageKv,

        @Field(label = "Brushes") Brushes brushes,

        @Field(
                label = "Reference temperature",
                unit = "°C",
                min = 20,
                max = 180,
                byDefault = "75",
                help = Winding.REFERENCE_HELP)
        double referenceTemperatureC,

        @Field(
                label = "Excitation is",
                byDefault = "METERED",
                when = "mode=MOTOR",
                help = "Separate: fed from elsewhere, so not in the metered input.")
        ExcitationSupply excitationSupply,

        @Field(
                label = "Rotor power factor",
                min = 0,
                max = 1,
                when = "machine=ASYNCHRONOUS",
                help = "For points that give none of their own.")
        @Nullable
        Double fieldPowerFactor,

        @Field(label = "Constant losses", help = "From a calorimetric or retardation test.")
        ConstantLosses constantLosses,

        @Field(label = "Stray-load loss", help = "From a short-circuit run. It goes with stator current squared.")
        @Nullable
        StrayLoss stray,

        @Field(label = "Stator winding") Winding stator,
        @Field(label = "Rotor winding") Winding rotor,

        @Field(group = "Loads", label = "Load points", min = 1, max = 200, help = "Give every point a weight, or none.")
        List<SummationPoint> points,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public enum MachineMode {
        GENERATOR,
        MOTOR
    }

    public enum MachineKind {
        SYNCHRONOUS,
        ASYNCHRONOUS
    }

    public enum ExcitationSupply {
        METERED,
        SEPARATE
    }

    /** One that is left out counts as zero. */
    public record ConstantLosses(
            @Field(label = "Windage", unit = "kW", min = 0, max = 1e6) @Nullable
            Double windageKw,

            @Field(label = "Bearings", unit = "kW", min = 0, max = 1e6, help = "The generator's share.") @Nullable
            Double bearingKw,

            @Field(label = "Core", unit = "kW", min = 0, max = 1e6, help = "At rated voltage.") @Nullable
            Double coreKw,

            @Field(label = "Auxiliaries", unit = "kW", min = 0, max = 1e6) @Nullable
            Double auxiliaryKw) {

        public ConstantLosses {
            Fields.check(ConstantLosses.class, windageKw, bearingKw, coreKw, auxiliaryKw);
        }
    }

    public record StrayLoss(
            @Field(label = "Loss", unit = "kW", min = 0, max = 1e6)
            double lossKw,

            @Field(label = "At stator current", unit = "A", min = 0.01, max = 1e6)
            double atStatorCurrentA) {

        public StrayLoss {
            Fields.check(StrayLoss.class, lossKw, atStatorCurrentA);
        }
    }

    /** One load, as measured or as read from the regulation curve. */
    public record SummationPoint(
            @Field(
                    label = "Active power",
                    unit = "MW",
                    above = 0,
                    max = 5000,
                    help = "At the terminals; positive for a motor too.")
            double activePowerMw,

            @Field(label = "Stator current", unit = "A", above = 0, max = 1e6)
            double statorCurrentA,

            @Field(label = "Field current", unit = "A", min = 0, max = 100_000)
            double fieldCurrentA,

            @Field(label = "Exciter loss", unit = "kW", min = 0, max = 1e6, help = "Outside the rotor.") @Nullable
            Double excitationKw,

            @Field(label = "Weight", min = 0, max = 1e9) @Nullable
            Double weight,

            @Field(
                    label = "Reactive power",
                    unit = "Mvar",
                    rare = true,
                    help = "Needed only to put the field's losses into a nameplate.")
            @Nullable
            Double reactivePowerMvar,

            @Field(label = "Rotor power factor", min = 0, max = 1, rare = true, help = "Of an asynchronous machine.")
            @Nullable
            Double fieldPowerFactor)
            implements Weighted {

        public SummationPoint {
            Fields.check(
                    SummationPoint.class,
                    activePowerMw,
                    statorCurrentA,
                    fieldCurrentA,
                    excitationKw,
                    weight,
                    reactivePowerMvar,
                    fieldPowerFactor);
        }
    }

    public SummationInput {
        Fields.check(
                SummationInput.class,
                mode,
                machine,
                ratedVoltageKv,
                brushes,
                referenceTemperatureC,
                excitationSupply,
                fieldPowerFactor,
                constantLosses,
                stray,
                stator,
                rotor,
                points,
                uncertainties);
        points = List.copyOf(points);
        Weighted.check(points);
        Fields.require(
                machine == MachineKind.ASYNCHRONOUS || rotor.lineToLineOhm() == null,
                "rotor.lineToLineOhm",
                "A field winding has no phases. Give its resistanceOhm.");
    }
}

package org.hydroeta.engine.retardation;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The input of the {@code retardation} method. */
public record RetardationInput(
        @Field(group = "Machine", label = "Rated speed", unit = "rpm", min = 1, max = 24_000)
        double ratedSpeedRpm,

        @Field(label = "Rated voltage", unit = "kV", min = 0.1, max = 500)
        double ratedVoltageKv,

        @Field(label = "Rated stator current", unit = "A", min = 0.1, max = 1e6)
        double ratedStatorCurrentA,

        @Field(
                label = "Stator resistance",
                unit = "Ω",
                above = 0,
                max = 1000,
                help = "Per phase, at its temperature in the short-circuit run.")
        double statorResistanceOhm,

        @Field(
                label = "Busbar resistance",
                unit = "Ω",
                min = 0,
                max = 1000,
                byDefault = "0",
                help = "Per phase, up to the short circuit.")
        double busbarResistanceOhm,

        @Field(
                group = "Turbine",
                label = "Kaplan runner's diameter",
                unit = "m",
                above = 0,
                max = 15,
                help = "For its friction in air.")
        @Nullable
        Double runnerDiameterM,

        @Field(
                label = "Or, runner's air friction",
                unit = "kW",
                min = 0,
                max = 1e5,
                help = "For any other runner; 0 if it is uncoupled.")
        @Nullable
        Double runnerWindageKw,

        @Field(
                label = "Share of the bearings",
                unit = "%",
                min = 0,
                max = 100,
                byDefault = "100",
                help = "The generator's. A coast-down measures every bearing on the shaft.")
        double generatorSharePct,

        @Field(
                group = "No-load test",
                label = "No-load readings",
                min = 3,
                max = 200,
                help = "Running as a motor at rated speed, from 110 down to 30 % of rated voltage.")
        List<NoLoadReading> noLoad,

        @Field(label = "Coast-down, excited", help = "Gives the inertia.")
        Trace excited,

        @Field(label = "Coast-down, unexcited", help = "Separates bearings from windage.")
        Trace unexcited,

        @Field(label = "Coast-down, short-circuited", help = "Gives the stray-load loss.")
        ShortCircuitTrace shortCircuit,

        @Field(label = "Uncertainties", max = 100, help = Uncertainty.HELP) @Nullable
        List<Uncertainty> uncertainties) {

    public record NoLoadReading(
            @Field(label = "Voltage", unit = "kV", above = 0, max = 500)
            double voltageKv,

            @Field(label = "Absorbed power", unit = "kW", above = 0, max = 1e6)
            double absorbedPowerKw,

            @Field(
                    label = "Stator current",
                    unit = "A",
                    min = 0,
                    max = 1e6,
                    rare = true,
                    help = "To take its copper loss off.")
            @Nullable
            Double statorCurrentA) {

        public NoLoadReading {
            Fields.check(NoLoadReading.class, voltageKv, absorbedPowerKw, statorCurrentA);
        }
    }

    public record ShortCircuitTrace(
            @Field(label = "Stator current", unit = "A", above = 0, max = 1e6, help = "At rated speed.")
            double statorCurrentA,

            @Field(label = "Fit from", unit = "s", rare = true, help = Trace.FIT_HELP) @Nullable
            Double fromS,

            @Field(label = "Fit to", unit = "s", rare = true) @Nullable
            Double toS,

            @Field(label = "Time", unit = "s", min = Trace.LEAST_READINGS, max = Trace.MOST_READINGS)
            List<Double> timeS,

            @Field(label = "Speed", unit = "rpm", min = Trace.LEAST_READINGS, max = Trace.MOST_READINGS, beside = true)
            List<Double> speedRpm) {

        public ShortCircuitTrace {
            Fields.check(ShortCircuitTrace.class, statorCurrentA, fromS, toS, timeS, speedRpm);
            var checked = new Trace(null, fromS, toS, timeS, speedRpm);
            timeS = checked.timeS();
            speedRpm = checked.speedRpm();
        }

        Trace trace() {
            return new Trace(null, fromS, toS, timeS, speedRpm);
        }
    }

    public RetardationInput {
        Fields.check(
                RetardationInput.class,
                ratedSpeedRpm,
                ratedVoltageKv,
                ratedStatorCurrentA,
                statorResistanceOhm,
                busbarResistanceOhm,
                runnerDiameterM,
                runnerWindageKw,
                generatorSharePct,
                noLoad,
                excited,
                unexcited,
                shortCircuit,
                uncertainties);
        noLoad = List.copyOf(noLoad);
        Fields.require(
                runnerDiameterM == null || runnerWindageKw == null,
                "runnerWindageKw",
                "Give either the diameter of a Kaplan runner or the runner's air friction.");
        Fields.require(
                unexcited.voltageKv() == null, "unexcited.voltageKv", "An unexcited run has no voltage. Leave it out.");
        Fields.require(
                !shortCircuit.speedRpm().equals(excited.speedRpm())
                        && !shortCircuit.speedRpm().equals(unexcited.speedRpm()),
                "shortCircuit",
                "This is the same trace as another run's. Load the short-circuit run's own.");
        double current = shortCircuit.statorCurrentA() / ratedStatorCurrentA;
        Fields.require(
                current >= 0.2 && current <= 1.6,
                "shortCircuit.statorCurrentA",
                "This is " + plain(current, 3)
                        + " of rated current. Give both in amperes, and test near rated current.");
    }
}

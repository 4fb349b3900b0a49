package org.hydroeta.engine.calorimetry;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.losstest.ApparentPower;
import org.hydroeta.engine.surface.Surface;
import org.jspecify.annotations.Nullable;

/** The readings of one run at rated speed, taken in thermal equilibrium. */
public record HeatRun(
        @Field(label = "Kind of run") RunKind kind,

        @Field(label = "Name", max = 100, rare = true) @Nullable
        String name,

        @Field(label = "Ambient air", unit = "°C", min = -50, max = 100, help = "For the surfaces.") @Nullable
        Double ambientC,

        @Field(
                label = "Active power",
                unit = "MW",
                min = -5000,
                max = 5000,
                when = "kind=LOAD",
                help = "Negative when motoring.")
        @Nullable
        Double activePowerMw,

        @Field(label = "Reactive power", unit = "Mvar", min = -5000, max = 5000, when = "kind=LOAD") @Nullable
        Double reactivePowerMvar,

        @Field(
                label = "Voltage",
                unit = "kV",
                min = 0,
                max = 500,
                when = EXCITED,
                help = "Line to line. None if short-circuited.")
        @Nullable
        Double voltageKv,

        @Field(label = "Stator current", unit = "A", min = 0, max = 1e6, when = STATOR) @Nullable
        Double statorCurrentA,

        @Field(
                label = "Stator temperature",
                unit = "°C",
                min = -50,
                max = 200,
                when = STATOR,
                help = "The highest detector.")
        @Nullable
        Double statorTemperatureC,

        @Field(
                label = "Or, stator copper loss",
                unit = "kW",
                min = 0,
                max = 1e6,
                when = STATOR,
                help = "During this run.")
        @Nullable
        Double statorCopperKw,

        @Field(label = "Field current", unit = "A", min = 0, max = 100_000, when = EXCITED) @Nullable
        Double fieldCurrentA,

        @Field(label = "Field voltage", unit = "V", min = 0, max = 10_000, when = EXCITED, help = "At the slip rings.")
        @Nullable
        Double fieldVoltageV,

        @Field(
                label = "Or, rotor copper loss",
                unit = "kW",
                min = 0,
                max = 1e6,
                when = EXCITED,
                help = "During this run.")
        @Nullable
        Double rotorCopperKw,

        @Field(
                label = "Rotor temperature",
                unit = "°C",
                min = -50,
                max = 200,
                when = EXCITED,
                rare = true,
                help = "With the rotor's resistance, in place of the field voltage.")
        @Nullable
        Double rotorTemperatureC,

        @Field(
                label = "Exciter loss",
                unit = "kW",
                min = 0,
                max = 1e6,
                when = "kind=LOAD",
                help = "That no circuit carried.")
        @Nullable
        Double excitationKw,

        @Field(
                label = "Brush loss",
                unit = "kW",
                min = 0,
                max = 1e6,
                when = "kind=LOAD",
                help = "That no circuit carried. From the brushes' material if left out.")
        @Nullable
        Double brushKw,

        @Field(label = "Cooling circuits", min = 1, max = 50)
        List<CoolingCircuit> circuits,

        @Field(label = "Surfaces", max = 200) @Nullable List<Surface> surfaces,

        @Field(label = "Temperature log", max = 10_000, help = "Up to the time of the readings, to show equilibrium.")
        @Nullable
        List<LoggedTemperatures> log) {

    static final String STATOR = "kind=SHORT_CIRCUIT,LOAD";
    static final String EXCITED = "kind=OPEN_CIRCUIT,SHORT_CIRCUIT,LOAD";

    public enum RunKind {
        UNEXCITED,
        OPEN_CIRCUIT,
        SHORT_CIRCUIT,
        LOAD;

        String words() {
            return this == LOAD ? "on load" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public record LoggedTemperatures(
            @Field(label = "Time", unit = "min", min = 0, max = 1e6)
            double timeMin,

            @Field(label = "Winding", unit = "°C", min = -50, max = 200) @Nullable
            Double windingC,

            @Field(label = "Coolant outlet", unit = "°C", min = -50, max = 200) @Nullable
            Double coolantC) {

        public LoggedTemperatures {
            Fields.check(LoggedTemperatures.class, timeMin, windingC, coolantC);
        }
    }

    public HeatRun {
        Fields.check(
                HeatRun.class,
                kind,
                name,
                ambientC,
                activePowerMw,
                reactivePowerMvar,
                voltageKv,
                statorCurrentA,
                statorTemperatureC,
                statorCopperKw,
                fieldCurrentA,
                fieldVoltageV,
                rotorCopperKw,
                rotorTemperatureC,
                excitationKw,
                brushKw,
                circuits,
                surfaces,
                log);
        circuits = List.copyOf(circuits);
        surfaces = surfaces == null ? null : List.copyOf(surfaces);
        log = log == null ? null : List.copyOf(log);
        boolean excited = Stream.of(fieldCurrentA, fieldVoltageV, rotorCopperKw)
                .anyMatch(reading -> reading != null && reading > 0);
        boolean loaded = Stream.of(statorCurrentA, statorCopperKw).anyMatch(reading -> reading != null && reading > 0);
        Fields.require(
                kind != RunKind.UNEXCITED || !excited,
                "kind",
                "An unexcited run has no field current. Choose the right kind, or leave the field's readings out.");
        Fields.require(
                kind == RunKind.SHORT_CIRCUIT || kind == RunKind.LOAD || !loaded,
                "kind",
                "This kind of run has no stator current. Choose the right kind, or leave the stator's readings out.");
        Fields.require(
                kind != RunKind.LOAD || activePowerMw != null,
                "activePowerMw",
                "A run on load needs its active power.");
        if (kind == RunKind.LOAD && activePowerMw != null && voltageKv != null && statorCurrentA != null) {
            ApparentPower.check(activePowerMw, reactivePowerMvar, voltageKv, statorCurrentA, 0.03);
        }
    }

    /** As read; on load, else as the powers and the voltage give it. */
    @Nullable
    Double amperes() {
        if (statorCurrentA == null
                && activePowerMw != null
                && reactivePowerMvar != null
                && voltageKv != null
                && voltageKv > 0) {
            return 1000 * Math.hypot(activePowerMw, reactivePowerMvar) / (Math.sqrt(3) * voltageKv);
        }
        return statorCurrentA;
    }
}

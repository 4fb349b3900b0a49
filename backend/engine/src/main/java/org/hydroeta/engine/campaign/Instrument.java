package org.hydroeta.engine.campaign;

import java.time.LocalDate;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** An instrument of a campaign, with its calibrations (CEA 9). */
public record Instrument(
        @Field(label = "Name", min = 1, max = 100) String name,
        @Field(label = "Kind") InstrumentKind kind,

        @Field(label = "Class", min = 1, max = 20, help = "Such as 0.2 or 0.2S.") @Nullable
        String accuracyClass,

        @Field(label = "Calibrated to", unit = "%", above = 0, max = 100, help = "Its uncertainty, of the reading.")
        @Nullable
        Double uncertaintyPct,

        @Field(label = "Certificate", min = 1, max = 200) @Nullable
        String certificate,

        @Field(label = "Calibrated before") @Nullable LocalDate calibratedBefore,
        @Field(label = "Calibrated after") @Nullable LocalDate calibratedAfter,

        @Field(label = "Change between them", help = "As the laboratory states it in writing.") @Nullable
        Drift drift,

        @Field(label = "Serial number", max = 100, rare = true) @Nullable
        String serialNumber,

        @Field(label = "Certificate valid until", rare = true) @Nullable
        LocalDate validUntil) {

    public enum InstrumentKind {
        WATTMETER,
        VOLTAGE_TRANSFORMER,
        CURRENT_TRANSFORMER,
        VOLTMETER,
        AMMETER,
        RESISTANCE,
        PRESSURE,
        LEVEL,
        DISCHARGE,
        TEMPERATURE,
        SPEED,
        OTHER
    }

    public enum Drift {
        WITHIN_LIMITS,
        OUTSIDE_LIMITS
    }

    public Instrument {
        Fields.check(
                Instrument.class,
                name,
                kind,
                accuracyClass,
                uncertaintyPct,
                certificate,
                calibratedBefore,
                calibratedAfter,
                drift,
                serialNumber,
                validUntil);
    }
}

package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.time.ZoneId;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** How to read an upload. Whatever is left out is taken from the file, if the file leaves one reading. */
public record ImportOptions(
        @Field(label = "Time column", max = 500) @Nullable String time,

        @Field(
                label = "Time of day column",
                max = 500,
                help = "Or the number of the hour or period. none, to leave it out.")
        @Nullable
        String timeOfDay,

        @Field(label = "Active power column or tag", max = 500) @Nullable
        String active,

        @Field(label = "Reactive power column or tag", max = 500, help = "none, to leave it out.") @Nullable
        String reactive,

        @Field(label = "Voltage column or tag", max = 500, help = "Line to line. none, to leave it out.") @Nullable
        String voltage,

        @Field(label = "Gross head column or tag", max = 500, help = "none, to leave it out.") @Nullable
        String head,

        @Field(label = "Active power unit") @Nullable ActiveUnit activeUnit,
        @Field(label = "Reactive power unit") @Nullable ReactiveUnit reactiveUnit,
        @Field(label = "Voltage unit") @Nullable VoltageUnit voltageUnit,

        @Field(label = "Head unit") @Nullable HeadUnit headUnit,

        @Field(label = "The voltage is line to neutral", byDefault = "false")
        boolean phaseVoltage,

        @Field(label = "Time zone", help = "Of times that carry none. The plant's if left out.") @Nullable
        ZoneId timeZone,

        @Field(label = "Date order", help = "Of dates that do not start with four digits.") @Nullable
        DateOrder dateOrder,

        @Field(label = "A time marks its interval's") @Nullable
        Stamp stamp,

        @Field(label = "Decimal mark") @Nullable DecimalMark decimalMark,

        @Field(label = "Sign convention", help = "In the load convention, generated power is negative.") @Nullable
        Sign sign,

        @Field(label = "Sign of reactive power", help = "As for active power if left out.") @Nullable
        Sign reactiveSign,

        @Field(
                label = "Step",
                unit = "s",
                min = 0.001,
                max = 31_622_400,
                help = "The longest that a sample stands for.")
        @Nullable
        Double stepSeconds,

        @Field(
                label = "Power factor",
                min = -1,
                max = 1,
                help = "Assumed where there is no reactive power; negative if under-excited.")
        @Nullable
        Double powerFactor,

        @Field(label = "Sheet", max = 100) @Nullable String sheet,

        @Field(label = "Only the rows of", max = 500, help = "The unit's name, in a file with rows of several units.")
        @Nullable
        String rowsOf,

        @Field(label = "Column of tags", max = 500) @Nullable
        String tagColumn,

        @Field(label = "Column of values", max = 500) @Nullable
        String valueColumn,

        @Field(label = "Quality column", max = 500, help = "none, to ignore the flags.") @Nullable
        String quality,

        @Field(label = "Flags that mean good", max = 500, help = "With commas between.") @Nullable
        String goodQuality,

        @Field(label = "Encoding", max = 40, help = "Such as windows-1250.") @Nullable
        String encoding,

        @Field(label = "File name", max = 255, help = "For the list of imports.") @Nullable
        String fileName,

        @Field(label = "Dry run", byDefault = "false", help = "Report, and store nothing.")
        boolean dryRun) {

    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    public enum Stamp {
        START,
        END
    }

    public enum DecimalMark {
        POINT,
        COMMA
    }

    public enum Sign {
        GENERATOR,
        LOAD
    }

    public ImportOptions {
        Fields.require(
                powerFactor == null || Math.abs(powerFactor) >= 0.1,
                "powerFactor",
                "Must be from 0.1 to 1, or from -1 to -0.1 if under-excited.");
        Fields.require(
                encoding == null || (encoding.matches("[a-zA-Z][\\w-]*") && Charset.isSupported(encoding)),
                "encoding",
                "Must be an encoding such as UTF-8, UTF-16LE or windows-1250.");
    }

    @Nullable
    Charset charset() {
        return encoding == null ? null : Charset.forName(encoding);
    }

    @Nullable
    String column(Quantity quantity) {
        return switch (quantity) {
            case ACTIVE -> active;
            case REACTIVE -> reactive;
            case VOLTAGE -> voltage;
            case HEAD -> head;
        };
    }

    @Nullable
    Scale unit(Quantity quantity) {
        return switch (quantity) {
            case ACTIVE -> activeUnit;
            case REACTIVE -> reactiveUnit;
            case VOLTAGE -> voltageUnit;
            case HEAD -> headUnit;
        };
    }

    Sign activeSign() {
        return requireNonNullElse(sign, Sign.GENERATOR);
    }

    Sign effectiveReactiveSign() {
        return requireNonNullElse(reactiveSign, activeSign());
    }
}

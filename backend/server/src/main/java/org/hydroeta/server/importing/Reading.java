package org.hydroeta.server.importing;

import java.time.ZoneId;
import java.util.List;
import org.hydroeta.server.importing.ImportOptions.DateOrder;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * How an upload was read. Each name is that of the parameter that would override it.
 *
 * @param columns all that the file's header names
 * @param timeZone absent if every time carried its own offset
 */
record Reading(
        Format format,
        String encoding,
        @Nullable String separator,
        @Nullable DecimalMark decimalMark,
        List<String> columns,
        String time,
        String active,
        @Nullable String reactive,
        @Nullable String voltage,
        String activeUnit,
        @Nullable String reactiveUnit,
        @Nullable String voltageUnit,
        @Nullable ZoneId timeZone,
        @Nullable DateOrder dateOrder) {

    enum Format {
        CSV,
        JSON
    }
}

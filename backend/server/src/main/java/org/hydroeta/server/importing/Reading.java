package org.hydroeta.server.importing;

import java.time.ZoneId;
import java.util.List;
import org.hydroeta.server.importing.ImportOptions.DateOrder;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * How an upload was read. Each name is that of the parameter that would override it.
 *
 * @param columns all the headings and tags of the file
 * @param timeZone absent if every time carried its own offset
 */
public record Reading(
        Format format,
        TableLayout layout,
        @Nullable String encoding,
        @Nullable String sheet,
        @Nullable String separator,
        @Nullable DecimalMark decimalMark,
        List<String> columns,
        String time,
        @Nullable String timeOfDay,
        String active,
        @Nullable String reactive,
        @Nullable String voltage,
        @Nullable String head,
        @Nullable String quality,
        String activeUnit,
        @Nullable String reactiveUnit,
        @Nullable String voltageUnit,
        @Nullable String headUnit,
        @Nullable ZoneId timeZone,
        @Nullable DateOrder dateOrder) {
    public enum Format {
        CSV,
        XLSX,
        JSON,
        PI_WEB_API
    }

    public enum TableLayout {
        COLUMN_PER_QUANTITY,
        ROW_PER_TAG,
        ROW_PER_DAY
    }
}

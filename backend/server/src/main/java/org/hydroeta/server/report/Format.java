package org.hydroeta.server.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.hydroeta.server.workbook.MethodInputs;

/** The forms of a report. All have the same content, and the workbook every row of the long tables. */
public enum Format {
    PDF("application/pdf"),
    PAGE("text/html"),
    WORKBOOK(MethodInputs.XLSX);

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] write(Report report) {
        try {
            return switch (this) {
                case PDF -> Pdf.of(Html.of(report));
                case PAGE -> Html.bytes(Html.of(report));
                case WORKBOOK -> Spreadsheet.workbook(report);
            };
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

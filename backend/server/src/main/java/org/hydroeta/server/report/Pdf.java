package org.hydroeta.server.report;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FSFontUseCase;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import org.w3c.dom.Document;

/** Prints a report on A4, with its fonts inside. */
final class Pdf {
    static final String SANS = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans";

    static {
        XRLog.setLoggingEnabled(false);
    }

    private Pdf() {}

    static InputStream resource(String path) {
        return requireNonNull(Pdf.class.getResourceAsStream(path), path);
    }

    static byte[] of(Document document) throws IOException {
        Shaping.apply(document);
        var bytes = new ByteArrayOutputStream();
        new PdfRendererBuilder()
                .useFont(
                        () -> resource(SANS + ".ttf"),
                        "DejaVu Sans",
                        400,
                        FontStyle.NORMAL,
                        true,
                        EnumSet.of(FSFontUseCase.DOCUMENT, FSFontUseCase.SVG))
                .useFont(() -> resource(SANS + "-Bold.ttf"), "DejaVu Sans", 700, FontStyle.NORMAL, true)
                .useFont(() -> resource(Shaping.DEVANAGARI_FILE), "Devanagari", 400, FontStyle.NORMAL, true)
                .useSVGDrawer(new BatikSVGDrawer())
                .useReplacementText("□")
                .withProducer("Hydroeta")
                .withW3cDocument(document, "")
                .toStream(bytes)
                .run();
        return bytes.toByteArray();
    }
}

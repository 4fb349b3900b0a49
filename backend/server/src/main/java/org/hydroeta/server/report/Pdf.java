package org.hydroeta.server.report;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FSFontUseCase;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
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
        try (var pdf = new PDDocument()) {
            new PdfRendererBuilder()
                    .usePDDocument(pdf)
                    .useFont(font(pdf, SANS + ".ttf"), "DejaVu Sans", 400, FontStyle.NORMAL, true)
                    .useFont(font(pdf, SANS + "-Bold.ttf"), "DejaVu Sans", 700, FontStyle.NORMAL, true)
                    .useFont(font(pdf, Shaping.DEVANAGARI_FILE), "Devanagari", 400, FontStyle.NORMAL, true)
                    .useFont(
                            () -> resource(SANS + ".ttf"),
                            "DejaVu Sans",
                            400,
                            FontStyle.NORMAL,
                            true,
                            EnumSet.of(FSFontUseCase.SVG))
                    .useSVGDrawer(new BatikSVGDrawer())
                    .useReplacementText("□")
                    .withProducer("Hydroeta")
                    .withW3cDocument(document, "")
                    .toStream(bytes)
                    .run();
        }
        return bytes.toByteArray();
    }

    /** Without ligatures or reordering, so that a name or a hash that is copied from the PDF is the one that was written. */
    private static PDFontSupplier font(PDDocument pdf, String path) throws IOException {
        try (InputStream file = resource(path)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            font.setEnableGsub(false);
            return new PDFontSupplier(PDType0Font.load(pdf, font, true));
        }
    }
}

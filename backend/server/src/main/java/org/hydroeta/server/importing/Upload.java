package org.hydroeta.server.importing;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.table.Bytes;
import org.springframework.http.HttpStatus;

/**
 * An upload as text, whatever its content type says: unpacked if it is gzip, and decoded as its bytes show.
 *
 * @param head the start of {@code text}, in whole lines, which {@code text} still holds
 */
record Upload(Reader text, String head, Charset encoding) {

    private static final long MOST_BYTES = 2L << 30;
    private static final int HEAD_BYTES = 256 << 10;

    static Upload open(InputStream body) throws IOException {
        var sent = new BufferedInputStream(body);
        InputStream unpacked = Bytes.startsWith(peek(sent, 2), 0x1F, 0x8B)
                ? GzipCompressorInputStream.builder()
                        .setInputStream(sent)
                        .setDecompressConcatenated(true)
                        .get()
                : sent;
        var bytes = new BufferedInputStream(BoundedInputStream.builder()
                .setInputStream(unpacked)
                .setMaxCount(MOST_BYTES)
                .setOnMaxCount((most, count) -> {
                    throw tooLarge();
                })
                .get());
        byte[] start = peek(bytes, HEAD_BYTES);
        Fields.require(
                !Bytes.isZip(start) && !Bytes.isOldOffice(start),
                "",
                "This is a workbook or a zip archive. Save the sheet as CSV, and send that.");

        Charset encoding = Bytes.encoding(start);
        var text = new BufferedReader(new InputStreamReader(bytes, encoding));
        String head = new String(start, encoding);
        if (head.startsWith("\uFEFF")) {
            head = head.substring(text.read(new char[1]));
        }
        if (start.length == HEAD_BYTES) {
            int lineEnd = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
            head = lineEnd < 0 ? head : head.substring(0, lineEnd + 1);
        }
        Fields.require(
                !head.isBlank(), "", "The upload is empty. Send a CSV file with a header row, or {\"samples\": […]}.");
        Fields.require(head.indexOf('\0') < 0, "", "This is not a text file. Send CSV, gzipped CSV or JSON.");
        return new Upload(text, head, encoding);
    }

    static void requireAllowedSize(long bytes) {
        if (bytes > MOST_BYTES) {
            throw tooLarge();
        }
    }

    private static ProblemException tooLarge() {
        return new ProblemException(
                HttpStatus.CONTENT_TOO_LARGE,
                "The upload is larger than 2 GB, unpacked. Send it in parts, such as a year at a time.");
    }

    boolean isJson() {
        return head.stripLeading().matches("(?s)(\\{|\\[\\s*[{\\]]).*");
    }

    private static byte[] peek(BufferedInputStream in, int length) throws IOException {
        in.mark(length);
        byte[] bytes = in.readNBytes(length);
        in.reset();
        return bytes;
    }
}

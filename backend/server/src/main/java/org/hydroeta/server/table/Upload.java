package org.hydroeta.server.table;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** An upload, whatever its content type says: unpacked if it is gzip, and decoded as its bytes show. */
public final class Upload implements Closeable {
    static final long MOST_BYTES = 2L << 30;
    private static final int HEAD_BYTES = 256 << 10;

    private final InputStream bytes;
    private final byte[] start;
    private final Charset encoding;
    private @Nullable Path kept;

    /** With no encoding, the bytes tell it. */
    public Upload(InputStream body, @Nullable Charset statedEncoding) throws IOException {
        var unpacked = new BufferedInputStream(gunzip(gunzip(CloseShieldInputStream.wrap(body))));
        start = peek(unpacked, HEAD_BYTES);
        bytes = BoundedInputStream.builder()
                .setInputStream(unpacked)
                .setMaxCount(MOST_BYTES)
                .setOnMaxCount((most, count) -> {
                    throw tooLarge();
                })
                .get();
        Fields.require(!Bytes.isOldOffice(start), "", Bytes.OLD_OFFICE);
        encoding = statedEncoding == null ? Bytes.encoding(start) : statedEncoding;
    }

    /** A gzipped file may be packed once more by {@code Content-Encoding}. */
    private static InputStream gunzip(InputStream body) throws IOException {
        var sent = new BufferedInputStream(body);
        return Bytes.startsWith(peek(sent, 2), 0x1F, 0x8B)
                ? GzipCompressorInputStream.builder()
                        .setInputStream(sent)
                        .setDecompressConcatenated(true)
                        .get()
                : sent;
    }

    private static byte[] peek(BufferedInputStream in, int length) throws IOException {
        in.mark(length);
        byte[] peeked = in.readNBytes(length);
        in.reset();
        return peeked;
    }

    public static void requireAllowedSize(long length) {
        if (length > MOST_BYTES) {
            throw tooLarge();
        }
    }

    static ProblemException tooLarge() {
        return new ProblemException(
                HttpStatus.CONTENT_TOO_LARGE,
                "The upload is larger than 2 GB, unpacked. Send it in parts, such as a year at a time.");
    }

    public Charset encoding() {
        return encoding;
    }

    public boolean isWorkbook() {
        return Bytes.isZip(start);
    }

    public boolean isJson() {
        return head().stripLeading().matches("(?s)(\\{|\\[\\s*[{\\]]).*");
    }

    boolean headIsWhole() {
        return start.length < HEAD_BYTES;
    }

    /** The start of the text, in whole lines. */
    public String head() {
        String head = new String(start, encoding).replaceFirst("^\uFEFF", "");
        int lineEnd = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
        Fields.require(
                !head.isBlank(), "", "The upload is empty. Send a table with a header row, or {\"samples\": […]}.");
        Fields.require(head.indexOf('\0') < 0, "", "This is not a text file. Send CSV, an .xlsx workbook or JSON.");
        return headIsWhole() || lineEnd < 0 ? head : head.substring(0, lineEnd + 1);
    }

    /** Empty if there is more. */
    public Optional<String> textOfAtMost(int most) throws IOException {
        byte[] all = bytes.readNBytes(most + 1);
        return all.length > most ? Optional.empty() : Optional.of(new String(all, encoding));
    }

    /** Takes all of the upload into a temporary file, so that it can be read more than once. */
    public Path keep() throws IOException {
        if (kept == null) {
            kept = Files.createTempFile("hydroeta-upload", null);
            try (OutputStream out = Files.newOutputStream(kept)) {
                bytes.transferTo(out);
            }
        }
        return kept;
    }

    /** The text from its start: once only, unless it is kept. */
    public Reader text() throws IOException {
        var text =
                new BufferedReader(new InputStreamReader(kept == null ? bytes : Files.newInputStream(kept), encoding));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    @Override
    public void close() throws IOException {
        if (kept != null) {
            Files.deleteIfExists(kept);
        }
    }
}

package org.hydroeta.server.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/** What the start of a file says about it. */
public final class Bytes {

    static final String OLD_OFFICE =
            "This is an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.";

    private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\x80-\\xFF]{4}");
    private static final Set<String> OTHER_SCRIPTS =
            Set.of("WINDOWS-1251", "WINDOWS-1253", "KOI8-R", "GB18030", "BIG5", "SHIFT_JIS", "EUC-KR");

    private Bytes() {}

    /** As a workbook is. */
    public static boolean isZip(byte[] start) {
        return startsWith(start, 'P', 'K', 3, 4);
    }

    /** An .xls file, or a workbook with a password. */
    public static boolean isOldOffice(byte[] start) {
        return startsWith(start, 0xD0, 0xCF);
    }

    public static Charset encoding(byte[] start) {
        // Digits and separators leave every other byte of UTF-16 zero.
        int looked = Math.min(start.length, 1000);
        long zeros = IntStream.range(0, looked)
                .filter(i -> start[i] == 0)
                .map(i -> i % 2 == 0 ? -1 : 1)
                .sum();
        if (startsWith(start, 0xFF, 0xFE) || 5 * zeros > looked) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(start, 0xFE, 0xFF) || -5 * zeros > looked) {
            return StandardCharsets.UTF_16BE;
        }
        CoderResult asUtf8 =
                UTF_8.newDecoder().decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false);
        return asUtf8.isError() ? codePage(start) : UTF_8;
    }

    /** The Latin code pages differ in a few accents, which a header is too short to show. Another script is plain to see. */
    private static Charset codePage(byte[] start) {
        var detector = new UniversalDetector();
        new String(start, StandardCharsets.ISO_8859_1)
                .lines()
                .filter(OTHER_SCRIPT.asPredicate())
                .limit(100)
                .forEach(line -> detector.handleData(line.repeat(5).getBytes(StandardCharsets.ISO_8859_1)));
        detector.dataEnd();
        String found = requireNonNullElse(detector.getDetectedCharset(), "").replace("MACCYRILLIC", "WINDOWS-1251");
        return Charset.forName(OTHER_SCRIPTS.contains(found) ? found : "windows-1252");
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }
}

package org.hydroeta.server.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** What the start of a file says about it. */
public final class Bytes {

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
        boolean pair = start.length > 1;
        if (startsWith(start, 0xFF, 0xFE) || (pair && start[0] != 0 && start[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(start, 0xFE, 0xFF) || (pair && start[0] == 0 && start[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        CoderResult asUtf8 =
                UTF_8.newDecoder().decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false);
        return asUtf8.isError() ? Charset.forName("windows-1252") : UTF_8;
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }
}

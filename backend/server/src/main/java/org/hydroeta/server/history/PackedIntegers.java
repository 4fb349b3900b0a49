package org.hydroeta.server.history;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A column of whole numbers as {@code least + divisor × code}, with each code in as few bytes as the largest needs. */
final class PackedIntegers {

    static final int HEADER_BYTES = 2 * Long.BYTES + 1;

    private PackedIntegers() {}

    /** The greatest less the least of the values must fit a {@code long}. */
    static void write(long[] values, ByteBuffer out) {
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (long value : values) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        long divisor = 0;
        for (int i = 0; i < values.length && divisor != 1; i++) {
            divisor = greatestCommonDivisor(values[i] - least, divisor);
        }
        int width = divisor == 0
                ? 0
                : (Long.SIZE + 7 - Long.numberOfLeadingZeros((greatest - least) / divisor)) / Byte.SIZE;
        out.putLong(least).putLong(divisor).put((byte) width);
        for (int i = 0; i < values.length && width > 0; i++) {
            long code = divisor == 1 ? values[i] - least : (values[i] - least) / divisor;
            for (int place = 0; place < width; place++) {
                out.put((byte) (code >>> (Byte.SIZE * place)));
            }
        }
    }

    static void read(ByteBuffer in, long[] values, int count) {
        long least = in.getLong();
        long divisor = in.getLong();
        int width = in.get();
        if (width == 0) {
            Arrays.fill(values, 0, count, least);
            return;
        }
        byte[] bytes = in.array();
        int at = in.arrayOffset() + in.position();
        in.position(in.position() + count * width);
        for (int i = 0; i < count; i++) {
            long code = 0;
            for (int place = 0; place < width; place++) {
                code |= (bytes[at++] & 0xFFL) << (Byte.SIZE * place);
            }
            values[i] = least + divisor * code;
        }
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }
}

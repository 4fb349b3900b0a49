package org.hydroeta.server.history;

import java.nio.ByteBuffer;

/**
 * A column of readings, without loss. Readings with few decimals, as meters give them, become whole numbers; any
 * others keep their eight bytes.
 */
final class PackedReadings {

    static final int HEADER_BYTES = 1 + Long.BYTES + PackedIntegers.HEADER_BYTES;

    private static final int UNPACKED = -1;
    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
    private static final double LARGEST_SCALED = 1e15;

    private PackedReadings() {}

    static void write(double[] readings, ByteBuffer out) {
        long[] scaled = new long[readings.length];
        for (int decimals = 0; decimals < POWERS_OF_TEN.length; decimals++) {
            if (scale(readings, POWERS_OF_TEN[decimals], scaled)) {
                out.put((byte) decimals).putLong(markAbsent(readings, scaled));
                PackedIntegers.write(scaled, out);
                return;
            }
        }
        out.put((byte) UNPACKED);
        for (double reading : readings) {
            out.putDouble(reading);
        }
    }

    /** Whether every reading comes back bit for bit from the division that {@link #read} does. */
    private static boolean scale(double[] readings, double scale, long[] scaled) {
        for (int i = 0; i < readings.length; i++) {
            double reading = readings[i];
            if (!Double.isNaN(reading)) {
                scaled[i] = Math.round(reading * scale);
                if (Math.abs(reading * scale) > LARGEST_SCALED || Double.compare(scaled[i] / scale, reading) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Gives absent readings the number just below all others. */
    private static long markAbsent(double[] readings, long[] scaled) {
        long least = (long) LARGEST_SCALED;
        for (int i = 0; i < readings.length; i++) {
            least = Double.isNaN(readings[i]) ? least : Math.min(least, scaled[i]);
        }
        for (int i = 0; i < readings.length; i++) {
            scaled[i] = Double.isNaN(readings[i]) ? least - 1 : scaled[i];
        }
        return least - 1;
    }

    static void read(ByteBuffer in, double[] readings, long[] scratch, int count) {
        int decimals = in.get();
        if (decimals == UNPACKED) {
            for (int i = 0; i < count; i++) {
                readings[i] = in.getDouble();
            }
            return;
        }
        long absent = in.getLong();
        PackedIntegers.read(in, scratch, count);
        double scale = POWERS_OF_TEN[decimals];
        for (int i = 0; i < count; i++) {
            readings[i] = scratch[i] == absent ? Double.NaN : scratch[i] / scale;
        }
    }
}

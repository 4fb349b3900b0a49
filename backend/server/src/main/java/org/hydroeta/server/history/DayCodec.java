package org.hydroeta.server.history;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.hydroeta.engine.history.Samples;

/**
 * The stored form of one day's samples, as docs/architecture.md lays it out. Each column of readings carries its
 * number, so a later release can add a quantity and still read these bytes. An instance reuses its buffers.
 */
final class DayCodec {

    private static final byte FORMAT = 1;

    /** A column's number is its place here: active power, reactive power, voltage, stated power factor, head. */
    private static final int COLUMNS = 5;

    private final Samples decoded = new Samples(0);
    private long[] gaps = new long[0];
    private long[] steps = new long[0];
    private long[] scratch = new long[0];
    private double[][] readings = new double[COLUMNS][0];

    static byte[] encode(Samples day) {
        int count = day.size();
        if (count == 0) {
            return new byte[0];
        }
        long[] gaps = new long[count - 1];
        long[] steps = new long[count];
        double[][] readings = new double[COLUMNS][count];
        for (int i = 0; i < count; i++) {
            if (i > 0) {
                gaps[i - 1] = day.stamp(i) - day.stamp(i - 1);
            }
            steps[i] = day.step(i);
            readings[0][i] = day.activeMw(i);
            readings[1][i] = day.reactiveMvar(i);
            readings[2][i] = day.voltageKv(i);
            readings[3][i] = day.powerFactor(i);
            readings[4][i] = day.headM(i);
        }

        var out = ByteBuffer.allocate(
                (COLUMNS + 3) * (1 + PackedReadings.HEADER_BYTES) + (COLUMNS + 2) * Long.BYTES * count);
        out.put(FORMAT).putInt(count).putLong(day.stamp(0));
        PackedIntegers.write(gaps, out);
        PackedIntegers.write(steps, out);
        for (int column = 0; column < COLUMNS; column++) {
            if (anyMeasured(readings[column])) {
                PackedReadings.write(readings[column], out.put((byte) column));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static boolean anyMeasured(double[] column) {
        for (double reading : column) {
            if (!Double.isNaN(reading)) {
                return true;
            }
        }
        return false;
    }

    static Samples decodeOwn(byte[] packed) {
        return packed.length == 0 ? new Samples(0) : new DayCodec().decode(packed);
    }

    /** The samples are valid until the next call. */
    Samples decode(byte[] packed) {
        var in = ByteBuffer.wrap(packed);
        if (in.get() != FORMAT) {
            throw newerRelease();
        }
        int count = in.getInt();
        if (count > steps.length) {
            gaps = new long[count];
            steps = new long[count];
            scratch = new long[count];
            readings = new double[COLUMNS][count];
        }
        long stamp = in.getLong();
        PackedIntegers.read(in, gaps, count - 1);
        PackedIntegers.read(in, steps, count);
        for (double[] column : readings) {
            Arrays.fill(column, 0, count, Double.NaN);
        }
        while (in.hasRemaining()) {
            int column = in.get();
            if (column < 0 || column >= COLUMNS) {
                throw newerRelease();
            }
            PackedReadings.read(in, readings[column], scratch, count);
        }

        decoded.clear();
        for (int i = 0; i < count; i++) {
            stamp += i == 0 ? 0 : gaps[i - 1];
            decoded.add(
                    stamp, steps[i], readings[0][i], readings[1][i], readings[2][i], readings[3][i], readings[4][i]);
        }
        return decoded;
    }

    private static IllegalStateException newerRelease() {
        return new IllegalStateException("This history was written by a newer release of Hydroeta");
    }
}

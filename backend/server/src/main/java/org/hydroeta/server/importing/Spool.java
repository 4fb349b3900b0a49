package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.history.HistoryWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * Holds an upload until all of it has been read and checked, and gives it back by day, in the order of time. Rows go to
 * a temporary file in sorted runs, so memory does not grow with the upload; a small one never leaves memory.
 */
final class Spool implements Closeable {

    private static final int RUN_ROWS = 1 << 17;
    private static final int MOST_ROWS = 50_000_000;
    private static final int WINDOW_ROWS = 1024;
    private static final int ROW_BYTES = 5 * Long.BYTES;

    private final Samples latest = new Samples(0);
    private final ByteBuffer bytes =
            ByteBuffer.allocate(WINDOW_ROWS * ROW_BYTES).order(ByteOrder.nativeOrder());
    private @Nullable FileChannel file;
    private int runsOnFile;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;

    long first() {
        return first;
    }

    long last() {
        return last;
    }

    /** A row without active power is a break. */
    void add(long stamp, double activeMw, double reactiveMvar, double voltageKv, double headM) {
        first = Math.min(first, stamp);
        last = Math.max(last, stamp);
        latest.add(stamp, 0, activeMw, reactiveMvar, voltageKv, Double.NaN, headM);
        if (latest.size() == RUN_ROWS) {
            if ((runsOnFile + 1L) * RUN_ROWS > MOST_ROWS) {
                throw new ProblemException(
                        HttpStatus.CONTENT_TOO_LARGE, "The upload has more than 50 million rows. Send it in parts.");
            }
            write(inOrder(latest));
            latest.clear();
        }
    }

    /**
     * Gives each UTC day's rows, which are valid during the call only. Rows with one stamp keep the upload's order.
     *
     * @param shift added to every stamp
     */
    void forEachDay(long shift, Consumer<Samples> take) {
        Supplier<Samples> days = days(shift);
        for (Samples day = days.get(); day.size() > 0; day = days.get()) {
            take.accept(day);
        }
    }

    /** The same, a day at each call, and then no rows. */
    Supplier<Samples> days(long shift) {
        var runs = new ArrayList<Run>();
        for (int i = 0; i < runsOnFile; i++) {
            runs.add(new Run(new Samples(0), (long) i * RUN_ROWS, RUN_ROWS));
        }
        runs.add(new Run(inOrder(latest), 0, 0));
        runs.removeIf(run -> !run.hasNext());
        var day = new Samples(0);
        return () -> {
            long next = runs.stream().mapToLong(Run::stamp).min().orElse(0);
            long end = (Stamps.day(next + shift) + 1) * Stamps.DAY - shift;
            day.clear();
            for (Run run : runs) {
                for (; run.hasNext() && run.stamp() < end; run.at++) {
                    Samples rows = run.window;
                    day.add(
                            run.stamp() + shift,
                            0,
                            rows.activeMw(run.at),
                            rows.reactiveMvar(run.at),
                            rows.voltageKv(run.at),
                            Double.NaN,
                            rows.headM(run.at));
                }
                HistoryWriter.requireRoom(day);
            }
            runs.removeIf(run -> !run.hasNext());
            return inOrder(day);
        };
    }

    private static Samples inOrder(Samples rows) {
        int checked = 1;
        while (checked < rows.size() && rows.stamp(checked - 1) <= rows.stamp(checked)) {
            checked++;
        }
        if (checked >= rows.size()) {
            return rows;
        }
        var sorted = new Samples(rows.size());
        IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingLong(rows::stamp))
                .forEachOrdered(i -> sorted.add(rows, i));
        return sorted;
    }

    private void write(Samples run) {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("hydroeta-import", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (int start = 0; start < RUN_ROWS; start += WINDOW_ROWS) {
                bytes.clear();
                for (int i = start; i < start + WINDOW_ROWS; i++) {
                    bytes.putLong(run.stamp(i))
                            .putDouble(run.activeMw(i))
                            .putDouble(run.reactiveMvar(i))
                            .putDouble(run.voltageKv(i))
                            .putDouble(run.headM(i));
                }
                bytes.flip();
                while (bytes.hasRemaining()) {
                    file.write(bytes);
                }
            }
            runsOnFile++;
        } catch (IOException failure) {
            throw new IllegalStateException("An upload cannot be written to the temporary folder", failure);
        }
    }

    /** A sorted run, read a window at a time. */
    private final class Run {

        private final Samples window;
        private long nextRow;
        private int rowsLeft;
        private int at;

        Run(Samples window, long firstRow, int rowsOnFile) {
            this.window = window;
            nextRow = firstRow;
            rowsLeft = rowsOnFile;
        }

        boolean hasNext() {
            if (at == window.size() && rowsLeft > 0) {
                fill();
            }
            return at < window.size();
        }

        long stamp() {
            return window.stamp(at);
        }

        private void fill() {
            try {
                bytes.clear();
                while (bytes.hasRemaining()) {
                    if (requireNonNull(file).read(bytes, nextRow * ROW_BYTES + bytes.position()) < 0) {
                        throw new EOFException();
                    }
                }
            } catch (IOException failure) {
                throw new IllegalStateException("An upload cannot be read back from the temporary folder", failure);
            }
            bytes.flip();
            window.clear();
            while (bytes.hasRemaining()) {
                window.add(
                        bytes.getLong(),
                        0,
                        bytes.getDouble(),
                        bytes.getDouble(),
                        bytes.getDouble(),
                        Double.NaN,
                        bytes.getDouble());
            }
            nextRow += WINDOW_ROWS;
            rowsLeft -= WINDOW_ROWS;
            at = 0;
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}

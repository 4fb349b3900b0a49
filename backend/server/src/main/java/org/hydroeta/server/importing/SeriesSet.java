package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.server.history.Alignment;
import org.hydroeta.server.importing.Channels.Channel;
import org.jspecify.annotations.Nullable;

/** Holds each quantity's readings apart until all are there, and then joins them into samples of power. */
final class SeriesSet implements Closeable {
    private static final int MOST_FAULTS = 100;

    private final List<Channel> channels;
    private final ImportOptions options;
    /** A spooled row is a reading, its line, and the number of its fault. */
    private final Map<Quantity, Spool> spools = new EnumMap<>(Quantity.class);

    private final List<String> faults = new ArrayList<>(List.of("Other reasons"));

    SeriesSet(List<Channel> channels, ImportOptions options) {
        this.channels = channels;
        this.options = options;
        channels.forEach(channel -> spools.put(channel.quantity(), new Spool()));
    }

    /** The fault counts where the value is NaN. */
    void add(Channel channel, long stamp, double value, long line, String fault) {
        if (Double.isNaN(value) && faults.size() < MOST_FAULTS && !faults.contains(fault)) {
            faults.add(fault);
        }
        spool(channel)
                .add(
                        stamp,
                        value,
                        (double) line,
                        Double.isNaN(value) ? Math.max(0, faults.indexOf(fault)) : 0,
                        Double.NaN);
    }

    private Spool spool(Channel channel) {
        return requireNonNull(spools.get(channel.quantity()));
    }

    /** Gives the timing of what the intake then holds. */
    Timing joinInto(Intake intake, Timing timing) {
        Step step = timing.stepOf(spool(channels.get(0)));
        List<Iterator<Alignment.Value>> series =
                channels.stream().map(channel -> values(channel, timing)).toList();
        double[] values = new double[Quantity.values().length];
        Arrays.fill(values, Double.NaN);
        Alignment.join(series, new Alignment.Sink() {
            @Override
            public void sample(long stamp, long end, Alignment.@Nullable Value[] inForce) {
                long line = requireNonNull(inForce[0]).line();
                for (int i = 0; i < inForce.length; i++) {
                    Quantity quantity = channels.get(i).quantity();
                    Alignment.Value value = inForce[i];
                    values[quantity.ordinal()] = value == null ? Double.NaN : value.number();
                    String fault = value == null ? "No reading of " + quantity.words + " at this time" : value.fault();
                    boolean optional = quantity == Quantity.HEAD
                            || (quantity == Quantity.VOLTAGE && (value == null || fault.startsWith("An empty cell")));
                    if (Double.isNaN(values[quantity.ordinal()]) && !optional) {
                        intake.bad(value == null ? line : value.line(), stamp, fault);
                        return;
                    }
                }
                intake.row(line, stamp, values);
            }

            @Override
            public void end(long stamp) {
                intake.end(stamp);
            }
        });
        return new Timing(timing.stamp(), step, false);
    }

    private Iterator<Alignment.Value> values(Channel channel, Timing timing) {
        Spool spool = spool(channel);
        Step step = timing.stepOf(spool);
        if (channel.scale().isEnergy()) {
            IntervalEnergy.check(spool, step, channel, options);
        }
        double hours = channel.scale().isEnergy() ? Stamps.hours(step.nanos()) : 1;
        Supplier<Samples> days = spool.days(timing.shift(step));
        return new Iterator<>() {
            private Samples day = days.get();
            private int at;

            @Override
            public boolean hasNext() {
                return at < day.size();
            }

            @Override
            public Alignment.Value next() {
                var value = new Alignment.Value(
                        day.stamp(at),
                        step.nanos(),
                        day.activeMw(at) / hours,
                        (long) day.reactiveMvar(at),
                        faults.get((int) day.voltageKv(at)));
                if (++at == day.size()) {
                    day = days.get();
                    at = 0;
                }
                return value;
            }
        };
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(spools.values().toArray(Spool[]::new));
    }
}

package org.hydroeta.server.importing;

import java.util.function.Consumer;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.Channels.Channel;

/** Checks that a series of energies can become power: its intervals are alike, and it is no meter's running total. */
final class IntervalEnergy implements Consumer<Samples> {
    private static final int RISES_OF_A_METER = 12;

    private final long step;
    private long stamp = Long.MIN_VALUE;
    private long interval;
    private int repeats;
    private double value = Double.NaN;
    private long rises;
    private long falls;
    private long uneven = Long.MIN_VALUE;

    private IntervalEnergy(long step) {
        this.step = step;
    }

    static void check(Spool spool, Step step, Channel channel, ImportOptions options) {
        String name = Quotes.of(channel.header().text());
        Fields.require(
                step.origin() != Step.StepOrigin.DEFAULT,
                "stepSeconds",
                name + " is energy, but the rows are not evenly spaced. Set stepSeconds to the intervals' length.");
        var seen = new IntervalEnergy(step.nanos());
        spool.forEachDay(0, seen);
        Fields.require(
                seen.uneven == Long.MIN_VALUE || step.origin() != Step.StepOrigin.SPACING,
                "stepSeconds",
                name + " is energy, but its intervals change length at " + Stamps.instant(seen.uneven)
                        + ". Import each part as a file of its own, or set stepSeconds if rows are only missing.");
        Fields.require(
                seen.falls > 0 || seen.rises < RISES_OF_A_METER || options.unit(channel.quantity()) != null,
                channel.quantity().unitParameter(),
                name
                        + " only rises, as a meter's running total does. Export the energy of each interval; if this is that, set "
                        + channel.quantity().unitParameter() + "=" + channel.scale() + ".");
    }

    @Override
    public void accept(Samples day) {
        for (int i = 0; i < day.size(); i++) {
            if (stamp != Long.MIN_VALUE && day.stamp(i) != stamp) {
                repeats = day.stamp(i) - stamp == interval ? repeats + 1 : 1;
                interval = day.stamp(i) - stamp;
                uneven = uneven == Long.MIN_VALUE && (interval < step || (interval > step && repeats >= 3))
                        ? stamp
                        : uneven;
            }
            rises += day.activeMw(i) > value ? 1 : 0;
            falls += day.activeMw(i) < value ? 1 : 0;
            value = day.isBreak(i) ? value : day.activeMw(i);
            stamp = day.stamp(i);
        }
    }
}

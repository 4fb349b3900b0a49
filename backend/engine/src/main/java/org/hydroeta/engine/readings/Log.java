package org.hydroeta.engine.readings;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.numerics.Statistics;
import org.jspecify.annotations.Nullable;

/** A logger's channels on one time base. A value that could not be read is NaN. The arrays are not copied. */
public final class Log {

    /** From a time to just before another, in seconds. */
    public record Span(double fromS, double toS) {}

    /**
     * One channel over a window.
     *
     * @param plusMinus of the mean at 95 %, from the means of ten batches, since readings close in time are not independent
     * @param driftPct the last batch less the first, over the mean
     */
    public record ChannelMean(
            @Nullable Double mean,
            @Nullable Double plusMinus,
            @Nullable Double driftPct,
            int readings) {}

    public record Window(double fromS, double toS, List<ChannelMean> channels) {}

    /** The least and greatest value in a short time, for a plot. */
    public record Extremes(double timeS, double min, double max) {}

    private static final int BATCHES = 10;

    /** A window is judged on the means of blocks, so that noise does not break it up. The shortest has this many. */
    private static final int BLOCKS = 6;

    /** Below this share of its greatest value, a channel shows a machine at rest. */
    private static final double IDLE_SHARE = 0.05;

    private final double[] seconds;
    private final List<double[]> channels;

    /** The times rise. */
    public Log(double[] seconds, List<double[]> channels) {
        this.seconds = seconds;
        this.channels = List.copyOf(channels);
    }

    private int firstAt(double time) {
        int found = Arrays.binarySearch(seconds, time);
        return found >= 0 ? found : -found - 1;
    }

    private static DoubleSummaryStatistics over(double[] channel, int from, int to) {
        return Arrays.stream(channel, from, to)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    /** The spans, earliest first, in which each of these channels stays within ± a share of its middle value. */
    public List<Span> steady(List<Integer> judged, double tolerancePct, double leastSeconds) {
        double block = leastSeconds / BLOCKS;
        double blocks = Math.ceil((seconds[seconds.length - 1] - seconds[0]) / block);
        Fields.require(
                blocks <= seconds.length,
                "leastSeconds",
                "A window this short holds fewer than " + BLOCKS + " readings. Make it longer.");
        double[][] means = judged.stream()
                .map(channels::get)
                .map(channel -> blockMeans(channel, block, (int) blocks))
                .toArray(double[][]::new);
        var spans = new ArrayList<Span>();
        for (int start = 0; start < blocks; ) {
            int from = start;
            int end = Arrays.stream(means)
                    .mapToInt(ofChannel -> endOfCalm(ofChannel, from, tolerancePct / 100))
                    .min()
                    .orElseThrow();
            if (end - start >= BLOCKS) {
                spans.add(new Span(seconds[0] + start * block, seconds[0] + end * block));
            }
            start = end - start >= BLOCKS ? end : start + 1;
        }
        return spans;
    }

    /** NaN for a block that is empty or idle. */
    private double[] blockMeans(double[] channel, double block, int blocks) {
        double[] means = IntStream.range(0, blocks)
                .mapToObj(i -> over(channel, firstAt(seconds[0] + i * block), firstAt(seconds[0] + (i + 1) * block)))
                .mapToDouble(values -> values.getCount() == 0 ? Double.NaN : values.getAverage())
                .toArray();
        double idle = IDLE_SHARE
                * Arrays.stream(means)
                        .filter(mean -> !Double.isNaN(mean))
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        return Arrays.stream(means)
                .map(mean -> Math.abs(mean) > idle ? mean : Double.NaN)
                .toArray();
    }

    private static int endOfCalm(double[] means, int start, double tolerance) {
        double low = means[start];
        double high = means[start];
        int end = start;
        for (; end < means.length; end++) {
            low = Math.min(low, means[end]);
            high = Math.max(high, means[end]);
            if (!(high - low <= tolerance * Math.abs(high + low))) {
                break;
            }
        }
        return end;
    }

    public Window window(Span span) {
        int from = firstAt(span.fromS);
        int to = firstAt(span.toS);
        Fields.require(
                to > from,
                "",
                "No reading lies from " + plain(span.fromS) + " to " + plain(span.toS)
                        + " s. Move that window, or remove it.");
        return new Window(
                span.fromS,
                span.toS,
                channels.stream().map(channel -> meanOf(channel, from, to)).toList());
    }

    private static ChannelMean meanOf(double[] channel, int from, int to) {
        DoubleSummaryStatistics all = over(channel, from, to);
        int batches = Math.min(BATCHES, to - from);
        double[] means = IntStream.range(0, batches)
                .mapToObj(i -> over(
                        channel,
                        from + (int) ((long) (to - from) * i / batches),
                        from + (int) ((long) (to - from) * (i + 1) / batches)))
                .filter(batch -> batch.getCount() > 0)
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .toArray();
        if (means.length < 2) {
            return new ChannelMean(all.getCount() == 0 ? null : all.getAverage(), null, null, (int) all.getCount());
        }
        double drift = 100 * (means[means.length - 1] - means[0]) / Math.abs(all.getAverage());
        return new ChannelMean(
                all.getAverage(), Statistics.uncertaintyOfMean(means), Double.isFinite(drift) ? drift : null, (int)
                        all.getCount());
    }

    public List<Extremes> thinned(int channel, int most) {
        int stride = (seconds.length - 1) / most + 1;
        return IntStream.iterate(0, i -> i < seconds.length, i -> i + stride)
                .boxed()
                .flatMap(i -> {
                    DoubleSummaryStatistics values =
                            over(channels.get(channel), i, Math.min(seconds.length, i + stride));
                    return values.getCount() == 0
                            ? Stream.empty()
                            : Stream.of(new Extremes(seconds[i], values.getMin(), values.getMax()));
                })
                .toList();
    }
}

package org.hydroeta.engine.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A history thinned for plotting: the least, mean and greatest value in each of some equal buckets of time. Buckets
 * that no sample reaches are left out.
 */
public record Trend(double bucketSeconds, List<Bucket> buckets) {

    public record Bucket(
            Instant time,
            Spread activePowerMw,
            @Nullable Spread reactivePowerMvar,
            @Nullable Spread voltageKv,
            @Nullable Spread headM) {}

    /** The mean is weighted by time. */
    public record Spread(double min, double mean, double max) {}

    /** Takes blocks in the order of time, from the last entry before the period on. */
    public static final class Builder {

        private final long from;
        private final long width;
        private final Timeline timeline;
        private final Series active;
        private final Series reactive;
        private final Series voltage;
        private final Series head;

        public Builder(Instant from, Instant to, int buckets) {
            var period = new Interval(from, to);
            this.from = period.fromStamp();
            width = (period.toStamp() - this.from - 1) / buckets + 1;
            timeline = new Timeline(period, this::spread);
            active = new Series(buckets);
            reactive = new Series(buckets);
            voltage = new Series(buckets);
            head = new Series(buckets);
        }

        public void add(Samples block) {
            timeline.add(block);
        }

        private void spread(Samples block, int i, long start, long end) {
            long at = start;
            while (at < end) {
                int bucket = (int) ((at - from) / width);
                long until = Math.min(end, from + (bucket + 1) * width);
                active.add(bucket, block.activeMw(i), until - at);
                reactive.add(bucket, block.reactiveMvar(i), until - at);
                voltage.add(bucket, block.voltageKv(i), until - at);
                head.add(bucket, block.headM(i), until - at);
                at = until;
            }
        }

        public Trend build() {
            timeline.finish();
            var buckets = new ArrayList<Bucket>();
            for (int i = 0; i < active.nanos.length; i++) {
                Spread power = active.spread(i);
                if (power != null) {
                    buckets.add(new Bucket(
                            Stamps.instant(from + i * width),
                            power,
                            reactive.spread(i),
                            voltage.spread(i),
                            head.spread(i)));
                }
            }
            return new Trend((double) width / Stamps.SECOND, List.copyOf(buckets));
        }
    }

    private static final class Series {

        private final long[] nanos;
        private final double[] sum;
        private final double[] min;
        private final double[] max;

        Series(int buckets) {
            nanos = new long[buckets];
            sum = new double[buckets];
            min = new double[buckets];
            max = new double[buckets];
            Arrays.fill(min, Double.POSITIVE_INFINITY);
            Arrays.fill(max, Double.NEGATIVE_INFINITY);
        }

        void add(int bucket, double value, long duration) {
            if (!Double.isNaN(value)) {
                nanos[bucket] += duration;
                sum[bucket] += value * duration;
                min[bucket] = Math.min(min[bucket], value);
                max[bucket] = Math.max(max[bucket], value);
            }
        }

        @Nullable
        Spread spread(int bucket) {
            return nanos[bucket] == 0 ? null : new Spread(min[bucket], sum[bucket] / nanos[bucket], max[bucket]);
        }
    }
}

package org.hydroeta.server.feed;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.feed.FeedMapping.Signal;
import org.hydroeta.server.history.FedReadings;
import org.hydroeta.server.plant.Unit;
import org.jspecify.annotations.Nullable;

/** One unit's share of a write call. */
final class Delivery {
    private static final int MOST_OTHER_FIELDS = 20;

    private static final Pattern GOOD = Pattern.compile("(good|ok|true)(\\b|_).*|.*\\bstatusgood.*|19[2-9]|2[01]\\d");

    private record Selected(Signal signal, List<String> tags) {}

    final Unit unit;
    final Set<String> otherFields = new TreeSet<>();

    @Nullable
    String fault;

    private final FeedMapping mapping;
    private final List<Selected> signals;
    private final NavigableMap<Long, double[]> readings = new TreeMap<>();

    Delivery(Unit unit, FeedMapping mapping) {
        this.unit = unit;
        this.mapping = mapping;
        signals = mapping.allSignals().stream()
                .map(signal -> new Selected(signal, signal.selectors(unit.key())))
                .toList();
    }

    /** The tags of which a line must have one to be for this unit. */
    Stream<String> tags() {
        return signals.stream()
                .map(selected -> selected.tags.get(selected.tags.size() - 1))
                .distinct();
    }

    /** Takes a line's readings for this unit, and gives what is wrong with them. {@code tags} include its measurement. */
    List<String> take(Point point, Set<String> tags, long stamp) {
        var faults = new ArrayList<String>();
        String flag = flagOf(point);
        List<Signal> own = signals.stream()
                .filter(selected -> tags.containsAll(selected.tags))
                .map(Selected::signal)
                .toList();
        for (Signal signal : own) {
            String written = point.fields().get(signal.field());
            if (written != null) {
                double value = isGood(flag) ? number(written, signal) : FedReadings.BAD;
                if (mapping.goodQuality() == null && flag.matches("[01]")) {
                    faults.add(
                            "Quality " + flag
                                    + " is good in some systems and bad in others, so it counts as missing. Set goodQuality in the feed's mapping.");
                }
                int quantity = signal.measures().quantity;
                if (value != FedReadings.BAD && !fits(quantity, value)) {
                    faults.add(
                            Quotes.of(signal.field()) + " is " + written + " " + signal.measures() + ", which "
                                    + unit.key()
                                    + " cannot give. It counts as missing. Check its unit in the feed's mapping, and the nameplate.");
                    value = FedReadings.BAD;
                }
                double[] reading = readings.computeIfAbsent(
                        stamp, unused -> new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN});
                reading[quantity] = FedReadings.later(reading[quantity], value);
            }
        }
        point.fields().keySet().stream()
                .filter(field -> !own.isEmpty()
                        && field.length() <= 200
                        && own.stream().noneMatch(signal -> signal.field().equals(field)))
                .takeWhile(field -> otherFields.size() < MOST_OTHER_FIELDS)
                .forEachOrdered(otherFields::add);
        return faults;
    }

    /** The line's field or tag named quality, as OPC inputs send it; empty if it has none. */
    private static String flagOf(Point point) {
        return Stream.concat(
                        point.tags().stream(),
                        point.fields().entrySet().stream().map(field -> field.getKey() + "=" + field.getValue()))
                .map(pair -> pair.toLowerCase(Locale.ROOT))
                .filter(pair -> pair.startsWith("quality="))
                .findFirst()
                .map(pair -> pair.replaceAll("^quality=|\"|(?<=\\d)[iu]$", ""))
                .orElse("");
    }

    private boolean isGood(String flag) {
        String stated = mapping.goodQuality();
        return flag.isEmpty()
                || (stated == null
                        ? GOOD.matcher(flag).matches()
                        : Stream.of(stated.split(",")).map(String::strip).anyMatch(flag::equalsIgnoreCase));
    }

    private static double number(String written, Signal signal) {
        try {
            double value = new BigDecimal(written.replaceAll("^\"|[\"iu]$", ""))
                    .scaleByPowerOfTen(signal.measures().exponent)
                    .doubleValue();
            return Double.isInfinite(value) ? FedReadings.BAD : (signal.inverted() ? -value : value) + 0.0;
        } catch (NumberFormatException | ArithmeticException word) {
            return FedReadings.BAD;
        }
    }

    private boolean fits(int quantity, double value) {
        Generator generator = unit.generator();
        return quantity < 2
                ? Math.abs(value) <= Machine.HIGHEST_LOAD_PU * generator.ratedPowerMva()
                : value >= 0 && value <= (quantity == 2 ? 2 * generator.ratedVoltageKv() : Samples.HIGHEST_HEAD_M);
    }

    boolean isEmpty() {
        return readings.isEmpty();
    }

    @Nullable
    Instant newest() {
        return isEmpty() ? null : Stamps.instant(readings.lastKey());
    }

    void store(FedReadings history) {
        var samples = new Samples(readings.size());
        readings.forEach((stamp, values) -> samples.add(
                stamp, 0, values[0], values[1], values[2], Double.NaN, values[3] == 0 ? Double.NaN : values[3]));
        history.add(unit.key(), samples, Math.round(requireNonNullElse(mapping.stepSeconds(), 0.0) * Stamps.SECOND));
    }
}

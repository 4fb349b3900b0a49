package org.hydroeta.server.feed;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.history.FedReadings;
import org.hydroeta.server.plant.Units;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Stores a write call. Telegraf drops a whole batch that is answered with 400, so the good lines are stored first, and
 * only the wrong ones are refused.
 */
@Service
class Writes {
    private static final long EARLIEST = Stamps.of(Instant.parse("1980-01-01T00:00:00Z"));

    private final Feeds feeds;
    private final Units units;
    private final FedReadings history;
    private final TransactionTemplate transaction;

    Writes(Feeds feeds, Units units, FedReadings history, TransactionTemplate transaction) {
        this.feeds = feeds;
        this.units = units;
        this.history = history;
        this.transaction = transaction;
    }

    private static final class Faults {
        long count;
        String first = "";

        String add(long line, String fault) {
            String placed = "Line " + line + ": " + fault;
            first = count++ == 0 ? placed : first;
            return placed;
        }
    }

    /** Gives what was refused, if anything. */
    Optional<String> write(String body, long nanosPerTick, Caller caller) {
        var tags = new HashSet<String>();
        forEachPoint(body, new Faults(), (point, line) -> tags.addAll(tagsOf(point)));
        List<Delivery> deliveries = feeds.candidates(tags).entrySet().stream()
                .map(unit -> new Delivery(units.get(unit.getKey()), unit.getValue()))
                .toList();
        var byTag = new HashMap<String, List<Delivery>>();
        deliveries.forEach(delivery -> delivery.tags()
                .forEach(tag ->
                        byTag.computeIfAbsent(tag, unused -> new ArrayList<>()).add(delivery)));
        var faults = new Faults();
        long now = Stamps.of(Instant.now());
        forEachPoint(body, faults, (point, line) -> {
            Set<String> own = tagsOf(point);
            List<Delivery> receivers = own.stream()
                    .flatMap(tag -> byTag.getOrDefault(tag, List.of()).stream())
                    .distinct()
                    .toList();
            Fields.require(
                    !receivers.isEmpty()
                            || FeedMapping.NONE.allSignals().stream()
                                    .noneMatch(signal -> point.fields().containsKey(signal.field())),
                    "",
                    "No unit has the tags " + Quotes.list(List.copyOf(point.tags()))
                            + ". Tag the line with unit= and a unit's key, or map these tags in that unit's feed.");
            long stamp = receivers.isEmpty() || point.time().isEmpty() ? now : stamp(point.time(), nanosPerTick, now);
            receivers.forEach(delivery ->
                    delivery.take(point, own, stamp).forEach(fault -> delivery.fault = faults.add(line, fault)));
        });
        // Telegraf keeps a batch that is answered with 403, and sends it again.
        deliveries.stream()
                .filter(delivery -> !delivery.isEmpty())
                .forEach(delivery -> caller.requireUnit(delivery.unit.key()));
        transaction.executeWithoutResult(status -> deliveries.forEach(delivery -> {
            if (!delivery.isEmpty()) {
                delivery.store(history);
            }
            if (!delivery.isEmpty() || (!delivery.otherFields.isEmpty() && caller.mayFeed(delivery.unit.key()))) {
                feeds.received(delivery.unit.key(), delivery.newest(), delivery.fault, delivery.otherFields);
            }
        }));
        boolean any = deliveries.stream().anyMatch(delivery -> !delivery.isEmpty());
        if (faults.count == 0) {
            return any || tags.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            "No line holds a reading of a unit. Send activePowerMw, reactivePowerMvar and voltageKv with the tag unit, or map the historian's names in the unit's feed.");
        }
        return Optional.of((any ? "partial write: the other lines are stored. " : "") + "Faults: " + faults.count + ". "
                + faults.first);
    }

    private static Set<String> tagsOf(Point point) {
        var tags = new HashSet<>(point.tags());
        tags.add("=" + point.measurement());
        return tags;
    }

    private static void forEachPoint(String body, Faults faults, ObjLongConsumer<Point> take) {
        var parser = new Point.Parser(body);
        for (boolean more = true; more; ) {
            try {
                Point point = parser.next();
                more = point != null;
                if (point != null) {
                    take.accept(point, parser.line());
                }
            } catch (InvalidInputException invalid) {
                faults.add(parser.line(), invalid.faults().get(0).message());
            }
        }
    }

    private static long stamp(String written, long nanosPerTick, long now) {
        BigInteger stamp = new BigInteger(written).multiply(BigInteger.valueOf(nanosPerTick));
        Fields.require(
                stamp.bitLength() < Long.SIZE
                        && stamp.longValue() >= EARLIEST
                        && stamp.longValue() < now + 366 * Stamps.DAY,
                "",
                "The time " + written
                        + " is before 1980 or over a year ahead. Set precision to that of the times: s, ms, us or ns.");
        return stamp.longValue();
    }
}

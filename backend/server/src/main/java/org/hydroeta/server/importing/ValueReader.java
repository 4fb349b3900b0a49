package org.hydroeta.server.importing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.importing.Channels.Channel;
import org.hydroeta.server.importing.ImportOptions.DecimalMark;

/** Reads a channel's cells: numbers, perhaps with a unit of their own, among error words and sentinels. */
final class ValueReader {
    static final Pattern WITH_UNIT = Pattern.compile("([^\\p{L}]*\\d)\\h*(\\p{L}{1,5})");

    /** What loggers write for "no value". Larger ones fail the check against the nameplate. */
    private static final List<String> SENTINELS = List.of(
            "-99",
            "-99.9",
            "-99.99",
            "-999",
            "-999.9",
            "-999.25",
            "-999.99",
            "9999",
            "-9999",
            "9999.9",
            "-9999.9",
            "-9999.99",
            "32767",
            "-32767",
            "-32768",
            "65535",
            "99999",
            "-99999",
            "999999",
            "-999999");

    private final Channel channel;
    private final DecimalMark mark;
    private final double rating;
    private final NumberReader numbers;
    private final Map<Scale, NumberReader> ofOtherUnits = new HashMap<>();
    private final double[] sentinels;
    private final double leastSentinel;
    private double previous;

    ValueReader(Channel channel, DecimalMark mark, Generator generator) {
        this.channel = channel;
        this.mark = mark;
        rating = channel.quantity().rating(generator);
        numbers = new NumberReader(mark, channel.scale(), rating);
        var plain = new NumberReader(DecimalMark.POINT, channel.scale(), rating);
        // 9999 V is a usual voltage.
        sentinels = SENTINELS.stream()
                .mapToDouble(plain::read)
                .filter(value -> channel.quantity() != Quantity.VOLTAGE || value < 0)
                .sorted()
                .toArray();
        leastSentinel = plain.read(channel.scale().exponent() == 0 ? "99" : "999");
    }

    /** NaN if the cell holds no reading. A sentinel is a reading after all if the one before it is near. */
    double read(CharSequence cell) {
        double value = numbers.read(cell);
        if (Double.isNaN(value)) {
            return cell.length() > 0 && cell.length() < 64 ? readWithUnit(cell) : value;
        }
        if (Math.abs(value) >= leastSentinel
                && Math.abs(value - previous) > 0.1 * Math.abs(value)
                && Arrays.binarySearch(sentinels, value) >= 0) {
            return Double.NaN;
        }
        previous = value;
        return value;
    }

    private double readWithUnit(CharSequence cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        Optional<Scale> own = parts.matches()
                ? channel.quantity()
                        .scale(parts.group(2))
                        .filter(scale -> scale.isEnergy() == channel.scale().isEnergy())
                : Optional.empty();
        return own.map(scale -> ofOtherUnits
                        .computeIfAbsent(scale, unused -> new NumberReader(mark, scale, rating))
                        .read(parts.group(1)))
                .orElse(Double.NaN);
    }

    /** Why a cell gave no reading. A number in another spelling than the rest refuses the file. */
    String fault(CharSequence cell) {
        String where = " in " + Quotes.of(channel.header().text());
        if (!Double.isNaN(numbers.read(cell))) {
            return "The sentinel " + cell + where;
        }
        Fields.require(
                !NumberReader.looksLikeNumber(cell) || cell.charAt(0) == '=',
                "decimalMark",
                Quotes.of(cell) + where + " is no number with a decimal "
                        + mark.name().toLowerCase(Locale.ROOT) + ". Write all numbers alike, as "
                        + (mark == DecimalMark.COMMA ? "-1234,5" : "-1234.5") + ", or set decimalMark.");
        return (cell.length() == 0 ? "An empty cell" : Quotes.of(cell)) + where;
    }
}

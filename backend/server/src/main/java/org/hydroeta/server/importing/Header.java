package org.hydroeta.server.importing;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, taken apart.
 *
 * @param words in lower case, without accents and without the unit
 * @param unit in lower case
 */
record Header(
        int index,
        String text,
        List<String> words,
        @Nullable String unit) {

    private static final Pattern UNIT =
            Pattern.compile("[kmg]?(wh?|varh?|va)|k?v|pu|%|m3/[sh]|l/s|cumecs?|cfs|bar|[km]pa");
    private static final Pattern WORD = Pattern.compile("(?:m3|l)/[sh]\\b|%|[\\p{L}\\d]+");
    private static final Pattern OFFSET =
            Pattern.compile("(?<![a-z])(?:utc|gmt)\\s*([-+]\\d\\d?(?::?\\d\\d)?)?(?![a-z])", Pattern.CASE_INSENSITIVE);

    static Header of(int index, String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\bp\\.u\\b", "pu")
                // An export's own headings, in any case.
                .replaceAll("^((?:re)?active)power(mw|mvar)$", "$1 power $2")
                .replaceAll("^voltagekv$", "voltage kv");
        var words = new ArrayList<>(
                WORD.matcher(plain).results().map(MatchResult::group).toList());
        for (int i = words.size() - 1; i >= 0; i--) {
            // A heading that starts with V names the voltage, not the volt.
            if (UNIT.matcher(words.get(i)).matches() && (i > 0 || words.get(i).length() > 1)) {
                String unit = words.remove(i);
                return new Header(index, text, List.copyOf(words), unit);
            }
        }
        return new Header(index, text, List.copyOf(words), null);
    }

    /** The same heading, with the unit that a row of units gives it if it has none. */
    Header withUnitFrom(String cell) {
        return unit != null ? this : new Header(index, text, words, of(index, "in " + cell).unit);
    }

    boolean isEnergy() {
        return unit != null && unit.matches(".*(w|var)h");
    }

    boolean marksEnd() {
        return words.stream().anyMatch(Set.of("end", "ending", "to", "until")::contains);
    }

    /** The zone of a heading such as "Time (UTC+1)". */
    Optional<ZoneId> zone() {
        Matcher found = OFFSET.matcher(text.replace('−', '-'));
        if (!found.find()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    found.group(1) == null
                            ? ZoneId.of("UTC")
                            : ZoneOffset.of(found.group(1).replaceFirst("^(.)(\\d:)", "$10$2")));
        } catch (DateTimeException noOffset) {
            throw new InvalidInputException(
                    "timeZone", "The zone in " + Quotes.of(text) + " cannot be read. Set timeZone.");
        }
    }
}

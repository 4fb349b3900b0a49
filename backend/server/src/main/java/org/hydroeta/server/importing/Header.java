package org.hydroeta.server.importing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Quotes;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading or a tag's name, taken apart.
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
            Pattern.compile("[kmg]?(wh?|varh?|va)|k?v|pu|%|m3/[sh]|l/s|cumecs?|cfs|bar|[km]pa|万.+");
    private static final Pattern WORD = Pattern.compile("(?:m3|l)/[sh]\\b|%|[\\p{L}\\d]+");
    private static final Map<String, String> OTHER_SCRIPTS = Map.of(
            "мвт", "mw", "квт", "kw", "мвар", "mvar", "квар", "kvar", "кв", "kv", "兆瓦", "mw", "千瓦", "kw", "兆乏", "mvar",
            "千伏", "kv");
    private static final Pattern END =
            Pattern.compile("end|ending|to|until|bis|ende|fin|fim|final|hasta|til|slutt|settlementdate");

    static Header of(int index, String text) {
        String plain = fold(text.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " "))
                .replaceAll("\\bp\\.u\\b", "pu")
                .replaceAll("\\b([km]) (wh?|varh?|v)\\b", "$1$2")
                .replaceAll("\\bmwmed\\b", "mw")
                .replaceAll("^var (?=name|value)", "")
                // An export's own headings, in any case.
                .replaceAll("^((?:re)?active)power(mw|mvar)$", "$1 power $2")
                .replaceAll("^(voltage|head)(kv|m)$", "$1 $2");
        var words = new ArrayList<>(WORD.matcher(plain)
                .results()
                .map(word -> OTHER_SCRIPTS.getOrDefault(word.group(), word.group()))
                .toList());
        for (int i = words.size() - 1; i >= 0; i--) {
            // A heading that starts with V names the voltage, not the volt.
            if (UNIT.matcher(words.get(i)).matches() && (i > 0 || words.get(i).length() > 1)) {
                String unit = words.remove(i);
                boolean timesHours = i < words.size() && words.get(i).matches("h|ч") && unit.matches(".?(w|var)");
                if (timesHours) {
                    words.remove(i);
                }
                return new Header(index, text, List.copyOf(words), timesHours ? unit + "h" : unit);
            }
        }
        boolean length = words.size() > 1 && words.get(words.size() - 1).matches("m|ft");
        String unit = length ? words.remove(words.size() - 1) : null;
        return new Header(index, text, List.copyOf(words), unit);
    }

    /** In lower case and without accents. */
    static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The same heading, with the unit that a cell gives it if it has none. */
    Header withUnitFrom(String cell) {
        return unit != null ? this : new Header(index, text, words, of(index, "in " + cell).unit);
    }

    boolean hasWord(Pattern pattern) {
        return words.stream().anyMatch(pattern.asMatchPredicate());
    }

    String phrase() {
        return String.join(" ", words);
    }

    boolean isEnergy() {
        return unit != null && unit.matches(".*(w|var)h");
    }

    boolean marksEnd() {
        return hasWord(END);
    }

    static List<String> texts(List<Header> headers) {
        return headers.stream()
                .map(Header::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The one that a parameter names. */
    static Header named(List<Header> headers, String parameter, String name) {
        List<Header> found = preferring(
                headers.stream()
                        .filter(header -> header.text.equalsIgnoreCase(name.strip()))
                        .toList(),
                header -> header.text.equals(name.strip()));
        Fields.require(
                !found.isEmpty(),
                parameter,
                "The file has no column or tag " + Quotes.of(name) + ". It has " + Quotes.list(texts(headers)) + ".");
        Fields.require(
                found.size() == 1,
                parameter,
                "Several columns are headed " + Quotes.of(name) + ". Give each a heading of its own.");
        return found.get(0);
    }

    /** Those that pass, or all if none does. */
    static List<Header> preferring(List<Header> headers, Predicate<Header> test) {
        return headers.stream().anyMatch(test) ? headers.stream().filter(test).toList() : headers;
    }

    static Header only(List<Header> found, String parameter, String words) {
        Fields.require(
                found.size() == 1,
                parameter,
                "Several columns or tags could hold " + words + ". Set " + parameter + " to one of "
                        + Quotes.list(texts(found)) + ".");
        return found.get(0);
    }
}

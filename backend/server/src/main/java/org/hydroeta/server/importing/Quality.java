package org.hydroeta.server.importing;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.table.Cell;
import org.hydroeta.server.table.Row;
import org.jspecify.annotations.Nullable;

/** A column of quality flags. */
final class Quality {
    private static final Pattern CLEAR = Pattern.compile(
            ".*quality|qual|qualitat|qualite|qualita|calidad|qualidade|kvalitet|gute|качество|(is)?good|(is)?valid|validity");
    private static final Pattern ANY = Pattern.compile(CLEAR + "|questionable|status(code)?|state|estado|flags?");
    private static final Pattern GOOD = Pattern.compile(
            "(good|ok|gut|bonne?|buen[oa]|bo[am]|buona|god|valid|gultig|normal|actual|measured|true|yes)(\\b.*|_.*)?|0x0+|a|g|19[2-9]|2[01]\\d");
    private static final Pattern BAD = Pattern.compile(
            ".*(bad|uncertain|questionable|invalid|suspect|comm.?fail|error|timeout|stale|no.?data|missing|ungultig|schlecht|offline|not.?connected|failure|out.?of.?service).*|0x[48c]\\w{7}|[1-4]\\d{9}");

    final Header column;
    private final Predicate<String> good;
    private String lastGood = "";

    private Quality(Header column, TableHead head, ImportOptions options) {
        this.column = column;
        String stated = options.goodQuality();
        if (stated != null) {
            good = Stream.of(Header.fold(stated).split(",")).map(String::strip).toList()::contains;
        } else if (column.words().contains("questionable")) {
            good = flag -> flag.matches("false|0|no");
        } else if (options.quality() == null
                && !column.hasWord(CLEAR)
                && head.cells(column).stream().map(Header::fold).noneMatch(flag -> flag.matches("good.*|ok|192"))) {
            // A status may as well be the unit's: Running, Stopped.
            good = BAD.asMatchPredicate().negate();
        } else if (column.phrase().matches(".*(good|valid|validity)")) {
            good = GOOD.asMatchPredicate().or("1"::equals);
        } else {
            // 0 is good in OPC UA, and bad in classic OPC, whose good is 192.
            List<String> codes = head.cells(column).stream()
                    .filter(flag -> flag.matches("\\d+"))
                    .distinct()
                    .toList();
            boolean open = !codes.isEmpty() && codes.stream().noneMatch(GOOD.asMatchPredicate());
            List<String> usual =
                    codes.stream().filter(BAD.asMatchPredicate().negate()).toList();
            Fields.require(
                    !open || (usual.size() == 1 && usual.get(0).matches("[01]")),
                    "goodQuality",
                    Quotes.of(column.text()) + " holds the codes " + Quotes.list(codes)
                            + ". Set goodQuality to those that mean good, or quality=none.");
            good = GOOD.asMatchPredicate().or(flag -> open && usual.contains(flag));
        }
    }

    static boolean isNamedBy(Header header) {
        return header.hasWord(ANY);
    }

    /** The flags that speak of the used columns: by name, by standing next to one, or by being the only ones. */
    static List<Quality> of(TableHead head, List<Header> used, ImportOptions options) {
        String chosen = options.quality();
        List<Header> flags = head.where(header -> isNamedBy(header) && !used.contains(header));
        List<Header> found = chosen == null
                ? flags.stream()
                        .filter(flag -> speaksOf(flag, used, flags, head))
                        .toList()
                : chosen.equalsIgnoreCase(Channels.NONE)
                        ? List.of()
                        : List.of(Header.named(head.headers(), "quality", chosen));
        return found.stream().map(flag -> new Quality(flag, head, options)).toList();
    }

    private static boolean speaksOf(Header flag, List<Header> used, List<Header> flags, TableHead head) {
        List<String> subject =
                flag.words().stream().filter(ANY.asMatchPredicate().negate()).toList();
        List<Header> named = head.where(header -> !flags.contains(header)
                && (!subject.isEmpty() || flag.unit() != null)
                && header.words().containsAll(subject)
                && (flag.unit() == null || flag.unit().equals(header.unit())));
        if (!named.isEmpty()) {
            return named.stream().anyMatch(used::contains);
        }
        List<Header> left = head.where(header -> header.index() < flag.index() && !flags.contains(header));
        boolean together = flags.get(flags.size() - 1).index() - flags.get(0).index() < flags.size();
        return together || left.isEmpty() || used.contains(left.get(left.size() - 1));
    }

    /** What is wrong with the row, if anything. */
    static @Nullable String fault(List<Quality> flags, Row row) {
        for (int i = 0; i < flags.size(); i++) {
            Quality quality = flags.get(i);
            Cell flag = row.cell(quality.column.index());
            if (flag.length() > 0 && !quality.lastGood.contentEquals(flag)) {
                if (!quality.good.test(Header.fold(flag.toString()))) {
                    return "The flag " + Quotes.of(flag) + " in " + Quotes.of(quality.column.text());
                }
                quality.lastGood = flag.toString();
            }
        }
        return null;
    }
}

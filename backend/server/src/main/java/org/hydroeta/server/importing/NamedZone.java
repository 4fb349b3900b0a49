package org.hydroeta.server.importing;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.jspecify.annotations.Nullable;

/**
 * The zone that a file names for its times: in a heading, a title or a column. With none, the plant's.
 *
 * @param standardName such as CET, which some mean all year and some in winter only
 */
record NamedZone(ZoneId zone, @Nullable String standardName) {
    static final Pattern COLUMN = Pattern.compile("zone|timezone|tz|offset|zeitzone|fuso");

    private static final Pattern TITLE =
            Pattern.compile("(?i).*(time ?zone|zeitzone|fuso|fuseau|times? (are )?in\\b).*");
    private static final Pattern OFFSET =
            Pattern.compile("(?:(?<![a-zA-Z])(?i:utc|gmt)|UTC|GMT)\\s*([-+]\\d\\d?(?::?\\d\\d)?)?(?![a-z])");
    private static final Pattern REGION = Pattern.compile("[A-Z][a-z]+(/[A-Z][\\w-]+)+");
    private static final Pattern SHORT = Pattern.compile(
            "(?<![A-Z])([CEW]ES?T|MES?Z|[ACEMP][SDP]T|[INH]ST|NZ[SD]T|A[ECW][SD]T|BST|BRT|MSK)(?![A-Z])");

    static NamedZone of(TableHead head, TimeColumns columns, ZoneId plantZone) {
        return Stream.of(
                        columns.all().stream()
                                .filter(header -> !columns.suffixes().contains(header))
                                .map(header -> header.text() + " " + TableHead.cell(head.units(), header.index())),
                        head
                                .where(header -> header.hasWord(COLUMN)
                                        && !columns.suffixes().contains(header))
                                .stream()
                                .flatMap(header -> head.cells(header).stream().limit(1)),
                        head.titles().stream().filter(TITLE.asMatchPredicate()))
                .flatMap(texts -> texts)
                .flatMap(text -> in(text.replace('−', '-'), plantZone).stream())
                .findFirst()
                .orElse(new NamedZone(plantZone, null));
    }

    private static Optional<NamedZone> in(String text, ZoneId plantZone) {
        Optional<String> region = REGION.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .findFirst();
        Matcher offset = OFFSET.matcher(text);
        List<String> names = SHORT.matcher(text)
                .results()
                .map(found -> found.group().replace("MEZ", "CET").replace("MESZ", "CEST"))
                .toList();
        try {
            if (region.isPresent() || offset.find()) {
                return Optional.of(new NamedZone(
                        ZoneId.of(region.orElseGet(() -> offset.group(1) == null
                                ? "UTC"
                                : offset.group(1).replaceFirst("^(.)(\\d:)", "$10$2"))),
                        null));
            }
        } catch (DateTimeException noOffset) {
            throw new InvalidInputException(
                    "timeZone", "The zone in " + Quotes.of(text) + " cannot be read. Set timeZone.");
        }
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String own = TimeZone.getTimeZone(plantZone).getDisplayName(false, TimeZone.SHORT, Locale.US);
        // The P of EPT stands for prevailing: the clock on the wall.
        Fields.require(
                names.contains(own) || names.contains(own.replace("ST", "PT")),
                "timeZone",
                "The file's times are in " + names.get(0) + ", and the plant's in " + plantZone
                        + ". Set timeZone to the file's zone or offset.");
        return Optional.of(new NamedZone(plantZone, names.equals(List.of(own)) ? own : null));
    }

    /** For a file with times in summer. */
    void requireNoStandardName() {
        Fields.require(
                standardName == null,
                "timeZone",
                "The file says " + standardName + ", but has times in summer. If they follow the clock, set timeZone="
                        + zone + "; if they keep standard time, set timeZone="
                        + zone.getRules().getStandardOffset(Instant.now()) + ".");
    }
}

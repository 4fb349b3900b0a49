package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.server.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table whose rows each hold one quantity: one value of it, or a day of values.
 *
 * @param tag absent if every row is active power
 * @param unit of measure
 */
record TagColumns(
        @Nullable Header tag,
        @Nullable Header unit,
        List<Header> values,
        @Nullable PeriodColumns periods) {
    private static final Pattern TAG = Pattern.compile(
            "(.* )?(tag|tagname|point|variable|signal|item|parameter|measurement|quantity|metric|channel|attribute|field|variavel|grandeza|messstelle|kks|sensor)( name| id)?|name|id|nome|nombre|nom");
    private static final Pattern VALUE = Pattern.compile(
            "(.* )?(value|val|reading|wert|messwert|valor|valeur|valore|verdi|varde|deger|значение|值|数值)");
    private static final String ONLY_TAG = "Power";

    /** Empty if the table has a column for each quantity. */
    static Optional<TagColumns> of(Table table) {
        TableHead head = table.head;
        ImportOptions options = table.options;
        Optional<PeriodColumns> periods = PeriodColumns.of(head)
                .filter(found -> !isHeading(head, options.active())
                        && head.where(Quantity.ACTIVE::isNamedBy).stream()
                                .allMatch(header -> header.index() >= found.first()
                                        || !head.holds(header, NumberReader::looksLikeNumber)));
        List<Header> free =
                head.where(header -> !table.times.columns.all().contains(header) && !Quality.isNamedBy(header));
        List<Header> numbers = free.stream()
                .filter(header -> head.cells(header).stream().anyMatch(TagColumns::isValue))
                .toList();
        List<Header> words = free.stream()
                .filter(header -> !head.cells(header).isEmpty() && !head.holds(header, TagColumns::isValue))
                .toList();
        Header unit = words.stream()
                .filter(header -> Selection.holdsUnits(head, header))
                .reduce((first, last) -> last)
                .orElse(null);
        List<Header> tags = options.tagColumn() != null
                ? List.of(Header.named(head.headers(), "tagColumn", options.tagColumn()))
                : Header.preferring(
                        free.stream()
                                .filter(header -> TAG.matcher(header.phrase()).matches()
                                        || (words.contains(header)
                                                && !header.equals(unit)
                                                && namesPower(head, header, options.active())))
                                .toList(),
                        header -> namesPower(head, header, options.active()));
        if (periods.isPresent()) {
            List<Header> days = head.headers()
                    .subList(
                            periods.get().first(),
                            periods.get().first() + periods.get().count());
            tags = tags.stream()
                    .filter(header -> options.tagColumn() != null || namesPower(head, header, options.active()))
                    .toList();
            return Optional.of(new TagColumns(
                    tags.isEmpty() ? unit : Header.only(tags, "tagColumn", "the tags"), unit, days, periods.get()));
        }
        boolean wide = isHeading(head, options.active())
                || (options.active() == null
                        && !head.where(Quantity.ACTIVE::isNamedBy).isEmpty());
        if (options.valueColumn() == null
                && options.tagColumn() == null
                && (wide || (tags.isEmpty() && unit == null))) {
            return Optional.empty();
        }
        List<Header> named = free.stream()
                .filter(header -> VALUE.matcher(header.phrase()).matches())
                .toList();
        Header value = options.valueColumn() != null
                ? Header.named(head.headers(), "valueColumn", options.valueColumn())
                : Header.only(named.isEmpty() ? numbers : named, "valueColumn", "the values");
        return Optional.of(new TagColumns(
                tags.isEmpty() ? unit : Header.only(tags, "tagColumn", "the tags"), unit, List.of(value), null));
    }

    static boolean isValue(String cell) {
        return NumberReader.looksLikeNumber(cell)
                || ValueReader.WITH_UNIT.matcher(cell).matches();
    }

    private static boolean isHeading(TableHead head, @Nullable String name) {
        return name != null && head.names().stream().anyMatch(name.strip()::equalsIgnoreCase);
    }

    private static boolean namesPower(TableHead head, Header column, @Nullable String active) {
        return head.cells(column).stream()
                .distinct()
                .limit(100)
                .anyMatch(cell -> cell.equalsIgnoreCase(active) || Quantity.ACTIVE.isNamedBy(Header.of(0, cell)));
    }

    List<Header> all() {
        return Stream.of(Stream.ofNullable(tag), Stream.ofNullable(unit), values.stream())
                .flatMap(some -> some)
                .toList();
    }

    String tagOf(Row row) {
        return tag == null ? ONLY_TAG : row.cell(tag.index()).toString();
    }

    /** The row's own unit of measure: in its column, in the value's cell, or in the values' heading. */
    String unitOf(Row row) {
        if (unit != null && row.cell(unit.index()).length() > 0) {
            return row.cell(unit.index()).toString();
        }
        Matcher cell = ValueReader.WITH_UNIT.matcher(row.cell(values.get(0).index()));
        return cell.matches() ? cell.group(2) : requireNonNullElse(values.get(0).unit(), "");
    }
}

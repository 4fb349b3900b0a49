package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hydroeta.engine.input.Fault;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.jspecify.annotations.Nullable;

/** Which column of a file holds what, and in which unit: as the options say, or as the header alone allows. */
record Columns(Header time, Map<Quantity, Column> measured) {

    /**
     * A measured quantity's column.
     *
     * @param unitStated by the options or the header, and not assumed
     */
    record Column(Header header, Scale scale, boolean unitStated) {}

    private static final String NONE = "none";
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[AP]M)?");

    static Columns of(CsvHead head, ImportOptions options) {
        var faults = new ArrayList<Fault>();
        Optional<Header> time = attempt(faults, () -> Optional.of(timeColumn(head, options.time())));
        var measured = new EnumMap<Quantity, Column>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            attempt(faults, () -> column(head, quantity, options)).ifPresent(column -> measured.put(quantity, column));
        }
        var taken = new HashSet<Header>();
        time.ifPresent(taken::add);
        measured.forEach((quantity, column) -> {
            if (!taken.add(column.header())) {
                faults.add(new Fault(
                        quantity.parameter,
                        Quotes.of(column.header().text()) + " is taken for two things. Choose another column."));
            }
        });

        Column active = measured.get(Quantity.ACTIVE);
        Column reactive = measured.get(Quantity.REACTIVE);
        if (active != null && reactive != null && active.scale() != ActiveUnit.MEGAWATT && !reactive.unitStated()) {
            faults.add(new Fault(
                    "reactiveUnit",
                    "Active power is in " + active.scale() + ", and nothing gives the unit of reactive power. "
                            + Quantity.REACTIVE.setUnit() + "."));
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return new Columns(time.orElseThrow(), measured);
    }

    private static <T> Optional<T> attempt(List<Fault> faults, Supplier<Optional<T>> choice) {
        try {
            return choice.get();
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            return Optional.empty();
        }
    }

    private static Header timeColumn(CsvHead head, @Nullable String chosen) {
        Fields.require(
                !head.rows().isEmpty(),
                "",
                "There is no row after the header in line " + head.lastLine() + ". Export a period that has data.");
        List<Header> found = chosen != null
                ? named(head, "time", chosen)
                : head.headers().stream()
                        .filter(header -> head.cells(header).stream().anyMatch(StampReader::looksLikeDate))
                        .toList();
        Fields.require(
                !found.isEmpty(),
                "time",
                "From line " + (head.lastLine() + 1) + " on, no column holds a time that can be read. Write times as "
                        + StampReader.EXAMPLE + ".");
        Header time = only(found, "time", "the time");
        if (head.cells(time).stream().noneMatch(cell -> cell.contains(":"))) {
            for (Header other : head.headers()) {
                Fields.require(
                        head.cells(other).stream().noneMatch(TIME_OF_DAY.asMatchPredicate()),
                        "time",
                        "The date is in " + Quotes.of(time.text()) + " and the time of day in "
                                + Quotes.of(other.text()) + ". Join them in one column, as " + StampReader.EXAMPLE
                                + ".");
            }
        }
        return time;
    }

    private static Optional<Column> column(CsvHead head, Quantity quantity, ImportOptions options) {
        String chosen = options.column(quantity);
        if (quantity != Quantity.ACTIVE && NONE.equalsIgnoreCase(chosen)) {
            return Optional.empty();
        }
        List<Header> found = chosen != null
                ? named(head, quantity.parameter, chosen)
                : head.headers().stream().filter(quantity::isNamedBy).toList();
        if (found.stream().anyMatch(header -> !header.isEnergy())) {
            found = found.stream().filter(header -> !header.isEnergy()).toList();
        }
        if (found.isEmpty()) {
            Fields.require(
                    quantity != Quantity.ACTIVE,
                    quantity.parameter,
                    "No heading in line " + head.lastLine() + " names active power. Set active to one of "
                            + list(head.names()) + ".");
            Fields.require(
                    options.unit(quantity) == null,
                    quantity.parameter,
                    quantity.unitParameter() + " is set, but no heading names " + quantity.words + ". Set "
                            + quantity.parameter + " to one of " + list(head.names()) + ".");
            return Optional.empty();
        }
        Header header = only(found, quantity.parameter, quantity.words);
        Scale stated = options.unit(quantity);
        if (stated != null || header.unit() == null) {
            return Optional.of(new Column(
                    header, requireNonNullElse(stated, quantity.scales().get(0)), stated != null));
        }
        Scale scale = quantity.scales().stream()
                .filter(known -> known.toString().equalsIgnoreCase(header.unit()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        quantity.unitParameter(),
                        Quotes.of(header.text()) + " is not in a unit of " + quantity.words
                                + (header.isEnergy()
                                        ? ", but of energy. Export power, or divide by the interval's hours. "
                                        : ". ")
                                + quantity.setUnit() + " if the heading is wrong."));
        return Optional.of(new Column(header, scale, true));
    }

    private static List<Header> named(CsvHead head, String parameter, String name) {
        List<Header> exact = head.headers().stream()
                .filter(header -> header.text().equals(name.strip()))
                .toList();
        List<Header> found = !exact.isEmpty()
                ? exact
                : head.headers().stream()
                        .filter(header -> header.text().equalsIgnoreCase(name.strip()))
                        .toList();
        Fields.require(
                !found.isEmpty(),
                parameter,
                "The header in line " + head.lastLine() + " has no column " + Quotes.of(name) + ". It has "
                        + list(head.names()) + ".");
        Fields.require(
                found.size() == 1,
                parameter,
                "Several columns are headed " + Quotes.of(name) + ". Give each a heading of its own.");
        return found;
    }

    private static Header only(List<Header> found, String parameter, String words) {
        Fields.require(
                found.size() == 1,
                parameter,
                "Several columns could hold " + words + ". Set " + parameter + " to one of "
                        + list(found.stream().map(Header::text).toList()) + ".");
        return found.get(0);
    }

    private static String list(List<String> names) {
        int shown = 8;
        return names.stream().limit(shown).map(Quotes::of).collect(joining(", "))
                + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
    }
}

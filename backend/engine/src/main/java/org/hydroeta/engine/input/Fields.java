package org.hydroeta.engine.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The checks that an input record's constructor makes. */
public final class Fields {

    private Fields() {}

    /**
     * Holds each value to its {@link Field} description, and names every one that fails.
     *
     * @param values all of the record's components, in their order
     */
    public static void check(Class<? extends Record> record, @Nullable Object... values) {
        List<FieldSpec> specs = FieldSpec.of(record);
        if (specs.size() != values.length) {
            throw new IllegalStateException(record.getName() + " must pass all of its components to the check");
        }
        var faults = new ArrayList<Fault>();
        for (int i = 0; i < values.length; i++) {
            specs.get(i).check(values[i]).ifPresent(faults::add);
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    /** A field that only some inputs need. */
    public static <T> T needed(@Nullable T value, String field, String message) {
        if (value == null) {
            throw new InvalidInputException(field, message);
        }
        return value;
    }

    /** Refuses a list of times that do not rise. */
    public static void rising(List<Double> times, String field) {
        for (int i = 1; i < times.size(); i++) {
            if (!(times.get(i) > times.get(i - 1))) {
                throw new InvalidInputException(
                        field + "[" + i + "]",
                        "The times must rise, but " + Figures.plain(times.get(i)) + " s follows "
                                + Figures.plain(times.get(i - 1))
                                + " s. Are the rows out of order, or the two columns swapped?");
            }
        }
    }

    /** A copy of a list of readings, each of which lies within a range. */
    public static List<Double> within(List<Double> readings, String field, double least, double most, String unit) {
        for (int i = 0; i < readings.size(); i++) {
            double reading = readings.get(i);
            if (!(reading >= least && reading <= most)) {
                throw new InvalidInputException(
                        field + "[" + i + "]",
                        "Must be from " + Figures.plain(least) + " to " + Figures.plain(most) + " " + unit + ", not "
                                + Figures.plain(reading) + ".");
            }
        }
        return List.copyOf(readings);
    }

    /** Works on each entry of the list named {@code field}, so that a fault carries its place. */
    public static <T, R> List<R> each(String field, List<T> entries, BiFunction<T, Integer, R> work) {
        return IntStream.range(0, entries.size())
                .mapToObj(i -> InvalidInputException.under(field + "[" + i + "]", () -> work.apply(entries.get(i), i)))
                .toList();
    }

    /** A rule that spans fields. */
    public static void require(boolean holds, String field, String message) {
        if (!holds) {
            throw new InvalidInputException(field, message);
        }
    }
}

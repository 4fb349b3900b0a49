package org.hydroeta.engine.input;

import java.util.ArrayList;
import java.util.List;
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

    /** A rule that spans fields. */
    public static void require(boolean holds, String field, String message) {
        if (!holds) {
            throw new InvalidInputException(field, message);
        }
    }
}

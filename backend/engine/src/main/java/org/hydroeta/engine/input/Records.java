package org.hydroeta.engine.input;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and rebuilds records by the names of their components. */
public final class Records {

    private Records() {}

    public static @Nullable Object get(Record record, FieldSpec spec) {
        try {
            return spec.component().getAccessor().invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Cannot read " + spec.component(), failure);
        }
    }

    public static Optional<FieldSpec> spec(Class<?> type, String name) {
        return FieldSpec.of(type).stream()
                .filter(spec -> spec.name().equals(name))
                .findFirst();
    }

    /** What a list's entry calls itself, if anything. */
    public static Optional<String> nameOf(Object entry) {
        return entry instanceof Record record
                ? spec(record.getClass(), "name").map(spec -> (String) get(record, spec))
                : Optional.empty();
    }

    /** A copy with one component changed. It passes the record's own checks again. */
    public static Record with(Record record, FieldSpec changed, @Nullable Object value) {
        Object[] values = FieldSpec.of(record.getClass()).stream()
                .map(spec -> spec.equals(changed) ? value : get(record, spec))
                .toArray();
        return FieldSpec.construct(record.getClass(), values);
    }

    @SuppressWarnings("unchecked")
    public static <T extends Record> T with(T record, String field, @Nullable Object value) {
        return (T) with(record, spec(record.getClass(), field).orElseThrow(), value);
    }

    /** The entries of a list; none if the record has no such component, or it is absent. */
    public static <T> List<T> list(Record record, String field, Class<T> entry) {
        return spec(record.getClass(), field).map(spec -> (List<?>) get(record, spec)).stream()
                .flatMap(List::stream)
                .map(entry::cast)
                .toList();
    }
}

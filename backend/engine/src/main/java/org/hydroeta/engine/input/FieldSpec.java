package org.hydroeta.engine.input;

import static org.hydroeta.engine.input.Figures.plain;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A record's component, together with its {@link Field} description if it has one. */
public record FieldSpec(RecordComponent component, @Nullable Field field) {

    private static final ClassValue<List<FieldSpec>> SPECS = new ClassValue<>() {
        @Override
        protected List<FieldSpec> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(component -> new FieldSpec(component, component.getAnnotation(Field.class)))
                    .toList();
        }
    };

    /** The components of a record, in their order. */
    public static List<FieldSpec> of(Class<?> record) {
        return SPECS.get(record);
    }

    public String name() {
        return component.getName();
    }

    public String label() {
        return field == null ? name() : field.label();
    }

    /** Builds a record from its components' values, in their order. Its own checks may refuse them. */
    public static <T> T construct(Class<T> record, @Nullable Object[] values) {
        try {
            Constructor<T> canonical = record.getDeclaredConstructor(
                    of(record).stream().map(spec -> spec.component.getType()).toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical.newInstance(values);
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof InvalidInputException invalid) {
                throw invalid;
            }
            throw new IllegalStateException("Cannot construct " + record.getName(), failure);
        }
    }

    public Type type() {
        return component.getGenericType();
    }

    public boolean nullable() {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    public @Nullable String byDefault() {
        return field == null || field.byDefault().isEmpty() ? null : field.byDefault();
    }

    /** What is wrong with {@code value} for this field, if anything. */
    public Optional<Fault> check(@Nullable Object value) {
        return Optional.ofNullable(objection(value)).map(message -> new Fault(name(), message));
    }

    private @Nullable String objection(@Nullable Object value) {
        if (value == null) {
            return nullable() ? null : "This field is required.";
        }
        if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            return "Give a finite number.";
        }
        if (field == null) {
            return null;
        }
        if (value instanceof Number number && !allows(field, number.doubleValue())) {
            String unit = field.unit().isEmpty() ? "" : " " + field.unit();
            return "Must be " + range(field) + unit + ", not " + plain(number.doubleValue()) + ".";
        }
        if (value instanceof String text && !allows(field, text.strip().length())) {
            return "Must have " + range(field) + " characters, not "
                    + text.strip().length() + ".";
        }
        if (value instanceof List<?> list && !allows(field, list.size())) {
            return "Must have " + range(field) + " entries, not " + list.size() + ".";
        }
        return null;
    }

    private static boolean allows(Field field, double value) {
        return value >= field.min() && value > field.above() && value <= field.max();
    }

    private static String range(Field field) {
        var bounds = new StringJoiner(" and ");
        if (Double.isFinite(field.min())) {
            bounds.add("at least " + plain(field.min()));
        }
        if (Double.isFinite(field.above())) {
            bounds.add("above " + plain(field.above()));
        }
        if (Double.isFinite(field.max())) {
            bounds.add("at most " + plain(field.max()));
        }
        return bounds.toString();
    }
}

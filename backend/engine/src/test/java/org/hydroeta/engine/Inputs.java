package org.hydroeta.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.input.FieldSpec;
import org.hydroeta.engine.uncertainty.Budget;
import org.junit.platform.commons.support.ReflectionSupport;

/** Builds an input record from the fields that a test cares about. The others take their defaults. */
public final class Inputs {

    private Inputs() {}

    public static <T extends Record> T input(Class<T> type, Object... namesAndValues) {
        return build(type, spec -> spec.byDefault() == null ? null : convert(spec.byDefault(), spec), namesAndValues);
    }

    /** A copy with some fields changed. */
    @SuppressWarnings("unchecked")
    public static <T extends Record> T with(T record, Object... namesAndValues) {
        return build(
                (Class<T>) record.getClass(),
                spec -> ReflectionSupport.invokeMethod(spec.component().getAccessor(), record),
                namesAndValues);
    }

    private static <T> T build(Class<T> type, Function<FieldSpec, Object> otherwise, Object[] namesAndValues) {
        var given = new HashMap<Object, Object>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            given.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        assertThat(FieldSpec.of(type).stream().<Object>map(FieldSpec::name)).containsAll(given.keySet());
        return FieldSpec.construct(
                type,
                FieldSpec.of(type).stream()
                        .map(spec -> given.containsKey(spec.name())
                                ? convert(given.get(spec.name()), spec)
                                : otherwise.apply(spec))
                        .toArray());
    }

    private static Object convert(Object value, FieldSpec spec) {
        Class<?> type = spec.component().getType();
        if (value != null && (type == double.class || type == Double.class)) {
            return Double.valueOf(value.toString());
        }
        if (value != null && type == boolean.class) {
            return Boolean.valueOf(value.toString());
        }
        if (value != null && (type == int.class || type == Integer.class)) {
            return Integer.valueOf(value.toString());
        }
        return value != null && type.isEnum()
                ? Arrays.stream(type.getEnumConstants())
                        .filter(constant -> constant.toString().equals(value.toString()))
                        .findFirst()
                        .orElseThrow()
                : value;
    }

    /** The outcome of the one check whose subject holds these words. */
    public static Check.CheckOutcome outcome(List<Check> checks, String subject) {
        List<Check> found = checks.stream()
                .filter(check -> check.subject().contains(subject))
                .toList();
        assertThat(found).as("checks of " + subject).hasSize(1);
        return found.get(0).outcome();
    }

    public static Budget budget(List<Budget> budgets, String figure) {
        return budgets.stream()
                .filter(budget -> budget.figure().equals(figure))
                .findFirst()
                .orElseThrow();
    }
}

package org.hydroeta.server.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.FieldSpec;
import org.hydroeta.engine.input.Records;

/** A value or list of an input, with its label from the outermost record in. */
record InputValue(String label, Field field, Object value) {

    /** Those that are given, in their order. */
    static Stream<InputValue> in(Record record) {
        return FieldSpec.of(record.getClass()).stream().flatMap(spec -> {
            Object value = Records.get(record, spec);
            String label = spec.label().replaceFirst("^Or, ", "");
            String own = label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
            return value == null
                    ? Stream.empty()
                    : value instanceof Record part
                            ? in(part).map(inner -> new InputValue(own + ": " + inner.label, inner.field, inner.value))
                            : Stream.of(new InputValue(own, requireNonNull(spec.field()), value));
        });
    }

    boolean isSingle() {
        return !(value instanceof List);
    }

    String unit() {
        return field.unit();
    }

    String heading() {
        return unit().isEmpty() ? label : label + " (" + unit() + ")";
    }

    Block.Entry entry() {
        return value instanceof Double number ? Digits.whole(number) : Block.Entry.of(value);
    }

    boolean isDefault() {
        return !field.byDefault().isEmpty()
                && (value instanceof Number number
                        ? number.doubleValue() == Double.parseDouble(field.byDefault())
                        : value.toString().equals(field.byDefault()));
    }

    /** Not a zero that nobody gave, nor the default of a field that few inputs use. */
    boolean isWorthPrinting() {
        return !isDefault()
                || !(field.rare()
                        || field.byDefault().equals("0")
                        || field.byDefault().equals("false"));
    }
}

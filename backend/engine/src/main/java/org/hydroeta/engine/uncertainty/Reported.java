package org.hydroeta.engine.uncertainty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.FieldSpec;
import org.hydroeta.engine.input.Records;

/** A number of a result that carries a {@link Field} description, as do all the parts that hold it. */
public record Reported(String label, String unit, double value) {

    /** By path, in the result's own order. */
    public static Map<String, Reported> in(Record result) {
        var found = new LinkedHashMap<String, Reported>();
        collect(result, "", "", found);
        return found;
    }

    private static void collect(Record record, String path, String label, Map<String, Reported> found) {
        for (FieldSpec spec : FieldSpec.of(record.getClass())) {
            Field field = spec.field();
            if (field == null) {
                continue;
            }
            Object value = Records.get(record, spec);
            if (value instanceof Double number) {
                found.put(path + spec.name(), new Reported(label + field.label(), field.unit(), number));
            } else if (value instanceof Record part) {
                collect(part, path + spec.name() + ".", label + field.label() + " › ", found);
            } else if (value instanceof List<?> list) {
                for (int i = 0; i < list.size(); i++) {
                    String name = Records.nameOf(list.get(i)).orElse(field.label() + ", no. " + (i + 1));
                    String entry = path + spec.name() + "[" + i + "]";
                    if (list.get(i) instanceof Double number) {
                        found.put(entry, new Reported(label + name, field.unit(), number));
                    } else {
                        collect((Record) list.get(i), entry + ".", label + name + " › ", found);
                    }
                }
            }
        }
    }
}

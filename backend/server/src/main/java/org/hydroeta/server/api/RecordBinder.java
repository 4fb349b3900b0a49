package org.hydroeta.server.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydroeta.engine.input.Fault;
import org.hydroeta.engine.input.FieldSpec;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Builds an input record from JSON or from query parameters. Unlike a JSON mapper it goes on after a fault, so that
 * one answer names every wrong field by its path.
 */
public final class RecordBinder {

    private static final int MOST_FAULTS = 50;

    private final boolean fromQuery;
    private final List<Fault> faults = new ArrayList<>();

    private RecordBinder(boolean fromQuery) {
        this.fromQuery = fromQuery;
    }

    public static <T extends Record> T bind(JsonNode json, Class<T> type) {
        return new RecordBinder(false).whole(json, type);
    }

    /** An empty parameter counts as left out. */
    public static <T extends Record> T bind(Map<String, String> parameters, Class<T> type) {
        var json = JsonMapper.shared().createObjectNode();
        parameters.forEach((name, value) -> json.put(name, value.isEmpty() ? null : value));
        return new RecordBinder(true).whole(json, type);
    }

    private <T> T whole(JsonNode json, Class<T> type) {
        Object bound = value(json, type, "");
        if (bound == null || !faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return type.cast(bound);
    }

    /** Null after a fault. */
    private @Nullable Object value(JsonNode json, Type type, String path) {
        if (faults.size() >= MOST_FAULTS) {
            return null;
        }
        try {
            if (type instanceof ParameterizedType list) {
                return list(json, list.getActualTypeArguments()[0], path);
            }
            Class<?> plain = (Class<?>) type;
            if (plain == Unbound.class) {
                return new Unbound(json);
            }
            if (plain.isRecord()) {
                return record(json, plain, path);
            }
            return fromQuery ? Scalars.fromText(json.asString(), plain) : Scalars.fromJson(json, plain);
        } catch (InvalidInputException invalid) {
            invalid.faults().forEach(fault -> report(fault, path));
            return null;
        }
    }

    private @Nullable List<Object> list(JsonNode json, Type entryType, String path) {
        Fields.require(json.isArray(), "", "Must be a list, in [ ].");
        var entries = new ArrayList<>();
        for (int i = 0; i < json.size(); i++) {
            Object entry = value(json.get(i), entryType, path + "[" + i + "]");
            if (entry != null) {
                entries.add(entry);
            }
        }
        return entries.size() == json.size() ? List.copyOf(entries) : null;
    }

    private @Nullable Object record(JsonNode json, Class<?> type, String path) {
        Fields.require(json.isObject(), "", "Must be an object, in { }.");
        List<FieldSpec> specs = FieldSpec.of(type);
        for (String name : json.propertyNames()) {
            if (specs.stream().noneMatch(spec -> spec.name().equals(name))) {
                report(unknown(name, specs), path);
            }
        }
        boolean complete = true;
        Object[] values = new Object[specs.size()];
        for (int i = 0; i < values.length; i++) {
            FieldSpec spec = specs.get(i);
            JsonNode given = json.get(spec.name());
            String byDefault = spec.byDefault();
            if (given != null && !given.isNull()) {
                values[i] = value(given, spec.type(), path.isEmpty() ? spec.name() : path + "." + spec.name());
                if (values[i] == null) {
                    complete = false;
                    continue;
                }
            } else if (byDefault != null) {
                values[i] = Scalars.fromText(byDefault, spec.component().getType());
            }
            Optional<Fault> fault = spec.check(values[i]);
            fault.ifPresent(found -> report(found, path));
            complete &= fault.isEmpty();
        }
        return complete ? FieldSpec.construct(type, values) : null;
    }

    private Fault unknown(String name, List<FieldSpec> specs) {
        String known = specs.stream().map(FieldSpec::name).collect(joining(", "));
        String hint = specs.stream()
                .map(FieldSpec::name)
                .filter(candidate -> candidate.equalsIgnoreCase(name))
                .findFirst()
                .map(candidate -> "Did you mean " + candidate + "?")
                .orElse("Known here: " + known + ".");
        String shown = name.length() > 60 ? name.substring(0, 60) + "…" : name;
        return new Fault(shown, "Unknown " + (fromQuery ? "parameter" : "field") + ". " + hint);
    }

    private void report(Fault fault, String path) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(fault.under(path));
        }
    }
}

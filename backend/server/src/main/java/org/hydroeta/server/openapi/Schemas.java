package org.hydroeta.server.openapi;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.FieldSpec;
import org.hydroeta.server.api.Unbound;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;

/**
 * Describes records as JSON Schema, from their {@link Field} annotations and their nullness. Swagger's own resolver
 * knows neither, and would mark every field optional.
 */
@Component
public final class Schemas {

    private final Map<String, Schema<?>> named = new ConcurrentSkipListMap<>();
    private final Map<String, Class<?>> owners = new ConcurrentHashMap<>();

    public Content json(Class<?> type) {
        return json(ResolvableType.forClass(type));
    }

    Content json(ResolvableType type) {
        return new Content().addMediaType("application/json", new MediaType().schema(of(type)));
    }

    /** A query parameter for each of a record's fields. */
    public List<Parameter> query(Class<?> type) {
        return FieldSpec.of(type).stream()
                .<Parameter>map(spec -> new QueryParameter()
                        .name(spec.name())
                        .required(required(spec))
                        .schema(property(spec, ResolvableType.forClass(type))))
                .toList();
    }

    /** A POST that no handler's signature shows. Its body may also be of the other media types. */
    public Operation operation(String id, Class<?> input, Class<?> result, String... otherTypes) {
        Content body = json(input);
        Stream.of(otherTypes).forEach(type -> body.addMediaType(type, new MediaType().schema(typed("string"))));
        return new Operation()
                .operationId(id)
                .requestBody(new RequestBody().required(true).content(body))
                .responses(new ApiResponses()
                        .addApiResponse(
                                "200", new ApiResponse().description("OK").content(json(result))));
    }

    Map<String, Schema<?>> named() {
        return named;
    }

    Schema<Object> of(ResolvableType type) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        if (raw.isRecord() || raw.isEnum()) {
            return reference(type, raw);
        }
        if (raw == List.class) {
            Schema<Object> list = typed("array");
            list.setItems(of(type.getGeneric(0)));
            return list;
        }
        if (raw == Object.class || raw == Unbound.class) {
            return typed("object");
        }
        if (raw == Boolean.class) {
            return typed("boolean");
        }
        if (Number.class.isAssignableFrom(raw)) {
            return typed(raw == Double.class || raw == BigDecimal.class ? "number" : "integer");
        }
        Schema<Object> text = typed("string");
        text.setFormat(Map.<Class<?>, String>of(
                        Instant.class,
                        "date-time",
                        LocalDate.class,
                        "date",
                        byte[].class,
                        "binary",
                        UUID.class,
                        "uuid",
                        ZoneId.class,
                        "time-zone",
                        YearMonth.class,
                        "year-month")
                .get(raw));
        return text;
    }

    private Schema<Object> reference(ResolvableType type, Class<?> raw) {
        String name = name(type);
        Class<?> owner = owners.putIfAbsent(name, raw);
        if (owner == null) {
            named.put(name, raw.isEnum() ? choices(raw) : object(type));
        } else if (owner != raw) {
            throw new IllegalStateException(raw + " and " + owner + " would share the schema name " + name);
        }
        Schema<Object> reference = new JsonSchema();
        reference.set$ref("#/components/schemas/" + name);
        return reference;
    }

    private static String name(ResolvableType type) {
        return type.toClass().getSimpleName()
                + Arrays.stream(type.getGenerics()).map(Schemas::name).collect(joining());
    }

    private static Schema<Object> choices(Class<?> type) {
        Schema<Object> schema = typed("string");
        schema.setEnum(Arrays.stream(type.getEnumConstants())
                .<Object>map(Object::toString)
                .toList());
        return schema;
    }

    private Schema<Object> object(ResolvableType type) {
        Schema<Object> schema = typed("object");
        for (FieldSpec spec : FieldSpec.of(type.toClass())) {
            schema.addProperty(spec.name(), property(spec, type));
            if (required(spec)) {
                schema.addRequiredItem(spec.name());
            }
        }
        return schema;
    }

    static boolean required(FieldSpec spec) {
        return !spec.nullable() && spec.byDefault() == null;
    }

    Schema<Object> property(FieldSpec spec, ResolvableType owner) {
        Schema<Object> schema = of(ResolvableType.forType(spec.type(), owner));
        Field field = spec.field();
        if (field == null) {
            return schema;
        }
        schema.setTitle(field.label());
        unlessEmpty(field.help(), schema::setDescription);
        unlessEmpty(field.unit(), unit -> schema.addExtension("x-unit", unit));
        unlessEmpty(field.group(), group -> schema.addExtension("x-group", group));
        unlessEmpty(field.when(), when -> schema.addExtension("x-when", when));
        if (field.rare()) {
            schema.addExtension("x-rare", true);
        }
        if (field.beside()) {
            schema.addExtension("x-beside", true);
        }
        Class<?> raw = spec.component().getType();
        unlessEmpty(
                field.byDefault(),
                text -> schema.setDefault(
                        raw == boolean.class
                                ? Boolean.valueOf(text)
                                : raw.isPrimitive() ? new BigDecimal(text) : text));
        if (raw == List.class) {
            ifFinite(field.min(), least -> schema.setMinItems(least.intValue()));
            ifFinite(field.max(), most -> schema.setMaxItems(most.intValue()));
        } else if (raw == String.class) {
            ifFinite(field.min(), least -> schema.setMinLength(least.intValue()));
            ifFinite(field.max(), most -> schema.setMaxLength(most.intValue()));
        } else {
            ifFinite(field.min(), schema::setMinimum);
            ifFinite(field.above(), schema::setExclusiveMinimumValue);
            ifFinite(field.max(), schema::setMaximum);
        }
        return schema;
    }

    private static void unlessEmpty(String text, Consumer<String> use) {
        if (!text.isEmpty()) {
            use.accept(text);
        }
    }

    private static void ifFinite(double bound, Consumer<BigDecimal> use) {
        if (Double.isFinite(bound)) {
            use.accept(new BigDecimal(
                    BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString()));
        }
    }

    public static Schema<Object> typed(String type) {
        Schema<Object> schema = new JsonSchema();
        schema.setTypes(Set.of(type));
        return schema;
    }
}

package org.hydroeta.server.workbook;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.FieldSpec;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an input's workbook. The first sheet has the single values. Each list has a sheet with a row for each
 * entry; a list within a list's entry starts with columns that give that entry's number.
 */
final class Layout {

    enum Shape {
        SINGLE,
        RECORDS,
        NUMBERS,
        MATRIX
    }

    /** A field, as reached from a sheet's row, or for a list of numbers from its owner's row. */
    record Route(List<FieldSpec> fields) {

        Route to(FieldSpec next) {
            return new Route(Stream.concat(fields.stream(), Stream.of(next)).toList());
        }

        FieldSpec last() {
            return fields.get(fields.size() - 1);
        }

        String path() {
            return fields.stream().map(FieldSpec::name).collect(joining("."));
        }

        String pointer() {
            return "/" + path().replace('.', '/');
        }

        String words() {
            return fields.stream().map(FieldSpec::label).collect(joining(": "));
        }

        Field described() {
            return requireNonNull(last().field());
        }

        Class<?> valueType() {
            Type type = last().type();
            while (type instanceof ParameterizedType list) {
                type = list.getActualTypeArguments()[0];
            }
            return (Class<?>) type;
        }
    }

    private static final Route HERE = new Route(List.of());

    final Shape shape;
    final @Nullable Layout owner;

    /** From the owner's row to this list. */
    final Route route;

    final List<Route> columns = new ArrayList<>();
    final List<Layout> children = new ArrayList<>();

    /** Sets one input apart from others in its workbook. */
    private final String scope;

    private Layout(Shape shape, Layout owner, Route route) {
        this(shape, owner, route, owner.scope);
    }

    private Layout(Shape shape, @Nullable Layout owner, Route route, String scope) {
        this.scope = scope;
        this.shape = shape;
        this.owner = owner;
        this.route = route;
    }

    static Layout of(Class<?> input, String scope) {
        var first = new Layout(Shape.SINGLE, null, HERE, scope);
        first.take(input, HERE);
        return first;
    }

    private void take(Class<?> record, Route at) {
        for (FieldSpec spec : FieldSpec.of(record)) {
            Route next = at.to(spec);
            if (!(spec.type() instanceof ParameterizedType list)) {
                if (next.valueType().isRecord()) {
                    take(next.valueType(), next);
                } else {
                    columns.add(next);
                }
            } else if (next.described().beside()) {
                children.get(children.size() - 1).columns.add(next);
            } else if (next.valueType().isRecord()) {
                var child = new Layout(Shape.RECORDS, this, next);
                child.take(next.valueType(), HERE);
                children.add(child);
            } else {
                var child = new Layout(
                        list.getActualTypeArguments()[0] instanceof ParameterizedType ? Shape.MATRIX : Shape.NUMBERS,
                        this,
                        next);
                child.columns.add(next);
                children.add(child);
            }
        }
    }

    /** This sheet and all below it, each after its owner. */
    List<Layout> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(child -> child.all().stream()))
                .toList();
    }

    /** The lists whose entries' numbers lead a row: those around it, and its own if other sheets refer to it. */
    List<Layout> numbered() {
        if (owner == null) {
            return List.of();
        }
        return children.isEmpty()
                ? owner.numbered()
                : Stream.concat(owner.numbered().stream(), Stream.of(this)).toList();
    }

    /** What an entry's fields start with. */
    String prefix() {
        return owner != null ? owner.prefix() + route.path() + "." : scope.isEmpty() ? "" : scope + ":";
    }

    /** The name above a column, by which a filled workbook is read whatever its labels and sheets are called. */
    String key(Route column) {
        return (shape == Shape.RECORDS || owner == null ? prefix() : owner.prefix()) + column.path();
    }

    String numberKey() {
        return prefix() + "no";
    }

    String title() {
        if (owner == null) {
            return "Input";
        }
        boolean paired =
                shape == Shape.NUMBERS && columns.size() > 1 && route.fields().size() > 1;
        return paired ? route.fields().get(route.fields().size() - 2).label() : route.words();
    }

    /** Within what a spreadsheet allows. */
    String sheetName() {
        boolean twin = owner != null
                && owner.owner != null
                && owner.owner.children.stream()
                        .takeWhile(other -> other != owner)
                        .anyMatch(other -> other.route.valueType() != owner.route.valueType()
                                && other.children.stream()
                                        .anyMatch(child -> child.title().equals(title())));
        String name = ((scope.length() > 13
                                ? scope.substring(0, 10) + "…" + scope.substring(scope.length() - 2)
                                : scope)
                        + (twin ? " Other " : " ")
                        + (route.fields().size() > 2 || shape == Shape.MATRIX
                                ? route.last().label()
                                : title()))
                .strip()
                .replace(":", ",")
                .replaceAll("[\\\\/?*\\[\\]]", " ");
        return name.substring(0, Math.min(31, name.length())).strip();
    }
}

package org.hydroeta.engine.uncertainty;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.engine.input.FieldSpec;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.input.Records;

/** The readings of an input that an {@link Uncertainty}'s path names. */
final class Selection {

    private static final Pattern STEP = Pattern.compile("\\G(?:(?:^|\\.)(\\w+)|\\[([^\\]]*)])");

    /** A field, and for each level of lists under it the place or name chosen. */
    private record Step(FieldSpec spec, List<String> entries) {}

    /** Takes a reading, and a number that stands for its place in the input. */
    @FunctionalInterface
    interface Alteration {
        double of(double reading, long place);
    }

    private final List<Step> steps = new ArrayList<>();

    Selection(Class<?> inputType, String path) {
        Type type = inputType;
        Matcher matcher = STEP.matcher(path);
        int end = 0;
        while (matcher.find()) {
            end = matcher.end();
            if (matcher.group(1) == null) {
                Fields.require(type instanceof ParameterizedType, "field", "Only a list takes a place or name in [ ].");
                type = ((ParameterizedType) type).getActualTypeArguments()[0];
                steps.get(steps.size() - 1).entries.add(matcher.group(2).strip());
            } else {
                FieldSpec spec = fieldOf(entryType(type), matcher.group(1));
                steps.add(new Step(spec, new ArrayList<>()));
                type = spec.type();
            }
        }
        Class<?> leaf = entryType(type);
        Fields.require(
                end == path.length()
                        && (leaf == double.class || leaf == Double.class)
                        && !steps.get(0).spec.name().equals("uncertainties"),
                "field",
                "Must be the path to a reading, such as points.statorCurrentA.");
    }

    private static Class<?> entryType(Type type) {
        return type instanceof ParameterizedType list ? entryType(list.getActualTypeArguments()[0]) : (Class<?>) type;
    }

    private static FieldSpec fieldOf(Class<?> type, String name) {
        Fields.require(type.isRecord(), "field", "The path goes on past its reading, to " + name + ".");
        return Records.spec(type, name)
                .orElseThrow(() -> new InvalidInputException(
                        "field",
                        "There is no field " + name + ". Known there: "
                                + FieldSpec.of(type).stream()
                                        .map(FieldSpec::name)
                                        .collect(joining(", ")) + "."));
    }

    /** In the form's own labels. */
    String words() {
        return steps.stream()
                .map(step -> Stream.concat(
                                Stream.of(step.spec.label().replaceFirst("^Or, ", "")),
                                step.entries.stream()
                                        .filter(entry -> !entry.equals("*"))
                                        .map(entry -> isPlace(entry) ? "no. " + (Integer.parseInt(entry) + 1) : entry))
                        .collect(joining(", ")))
                .collect(joining(" › "));
    }

    private static boolean isPlace(String entry) {
        return entry.matches("\\d{1,9}");
    }

    /** A copy of the input in which each of these readings has gone through {@code change}, always in one order. */
    Record changed(Record input, Alteration change) {
        return (Record) inField(input, 0, 1, change);
    }

    private Object inField(Object node, int step, long at, Alteration change) {
        if (step == steps.size()) {
            return change.of((Double) node, at);
        }
        FieldSpec spec = steps.get(step).spec;
        Object value = Records.get((Record) node, spec);
        return value == null
                ? node
                : Records.with(
                        (Record) node,
                        spec,
                        inLists(value, step, 0, below(at, spec.name().hashCode()), change));
    }

    private Object inLists(Object node, int step, int level, long at, Alteration change) {
        if (!(node instanceof List<?> list)) {
            return inField(node, step + 1, at, change);
        }
        List<String> entries = steps.get(step).entries;
        String chosen = level < entries.size() ? entries.get(level) : "*";
        int place = isPlace(chosen) ? Integer.parseInt(chosen) : -1;
        var copy = new ArrayList<Object>(list);
        for (int i = 0; i < copy.size(); i++) {
            boolean picked = chosen.equals("*")
                    || (place >= 0
                            ? i == place
                            : Records.nameOf(copy.get(i))
                                    .filter(chosen::equalsIgnoreCase)
                                    .isPresent());
            if (picked) {
                copy.set(i, inLists(copy.get(i), step, level + 1, below(at, i), change));
            }
        }
        return List.copyOf(copy);
    }

    private static long below(long place, int step) {
        return place * 0x9E3779B97F4A7C15L + step;
    }
}

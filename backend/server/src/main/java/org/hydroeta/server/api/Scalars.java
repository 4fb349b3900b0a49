package org.hydroeta.server.api;

import static java.util.stream.Collectors.joining;
import static org.hydroeta.engine.input.Figures.plain;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import tools.jackson.databind.JsonNode;

/** Reads one plain value of a request. A wrong one throws, with what would be right. */
final class Scalars {

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern UNSTORABLE = Pattern.compile("[\\x00\\p{Cs}]");

    private Scalars() {}

    /** JSON must use its own types: "1,234" in quotes has two readings. */
    static Object fromJson(JsonNode node, Class<?> type) {
        boolean fits = isNumber(type) ? node.isNumber() : isBoolean(type) ? node.isBoolean() : node.isString();
        if (!fits) {
            String found = node.isString()
                    ? "the text " + Quotes.of(node.asString())
                    : node.isContainer() ? "a list or object" : node.toString();
            throw wrong(type, found);
        }
        return node.isNumber() ? number(node.asDouble(Double.NaN), type) : fromText(node.asString(), type);
    }

    static Object fromText(String text, Class<?> type) {
        try {
            if (type == String.class) {
                Fields.require(
                        !UNSTORABLE.matcher(text).find(), "", "Holds a character that cannot be stored. Remove it.");
                return text;
            }
            if (isNumber(type) && NUMBER.matcher(text).matches()) {
                return number(Double.parseDouble(text), type);
            }
            if (isBoolean(type) && (text.equals("true") || text.equals("false"))) {
                return Boolean.valueOf(text);
            }
            // A + that was not escaped in a query arrives as a space.
            if (type == Instant.class) {
                return OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
            }
            if (type == LocalDate.class && text.matches("[12]\\d{3}-.*")) {
                return LocalDate.parse(text);
            }
            if (type == ZoneId.class) {
                return ZoneId.of(text.replace(' ', '+'));
            }
        } catch (DateTimeException unreadable) {
            throw wrong(type, Quotes.of(text));
        }
        return choices(type)
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> wrong(type, Quotes.of(text)));
    }

    private static Object number(double value, Class<?> type) {
        Fields.require(Double.isFinite(value), "", "Give a finite number.");
        if (type != int.class && type != Integer.class) {
            return value + 0.0;
        }
        if (value != (int) value) {
            throw wrong(type, plain(value));
        }
        return (int) value;
    }

    private static InvalidInputException wrong(Class<?> type, String found) {
        return new InvalidInputException("", "Must be " + expected(type) + ", not " + found + ".");
    }

    private static String expected(Class<?> type) {
        if (isNumber(type)) {
            return type == int.class || type == Integer.class ? "a whole number" : "a number";
        }
        if (isBoolean(type)) {
            return "true or false";
        }
        if (type == Instant.class) {
            return "a time with its zone, such as 2025-01-31T00:00:00Z";
        }
        if (type == LocalDate.class) {
            return "a date such as 2026-03-31";
        }
        if (type == ZoneId.class) {
            return "a time zone such as Asia/Kolkata, UTC or +01:00";
        }
        return type.isEnum() ? "one of " + choices(type).map(Object::toString).collect(joining(", ")) : "text";
    }

    private static Stream<Object> choices(Class<?> type) {
        return type.isEnum() ? Arrays.stream((Object[]) type.getEnumConstants()) : Stream.empty();
    }

    private static boolean isNumber(Class<?> type) {
        return type == double.class || type == Double.class || type == int.class || type == Integer.class;
    }

    private static boolean isBoolean(Class<?> type) {
        return type == boolean.class || type == Boolean.class;
    }
}

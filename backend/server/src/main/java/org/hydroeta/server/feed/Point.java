package org.hydroeta.server.feed;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hydroeta.engine.input.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One line of InfluxDB's line protocol.
 *
 * @param tags each as name=value
 * @param fields as written, with a text's quotes
 * @param time as written; empty for now
 */
record Point(String measurement, Set<String> tags, Map<String, String> fields, String time) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([, =\\\\])");
    private static final Pattern VALUE = Pattern.compile(
            "(?s)\".*\"|[-+]?\\d+[iu]|[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|(?i:t|f|true|false|nan|[-+]?inf)");

    /** Reads a body's points in turn. A line that is no point throws, and the next call goes on after it. */
    static final class Parser {
        private final String body;
        private int at;
        private long line;

        Parser(String body) {
            this.body = body;
        }

        long line() {
            return line;
        }

        /** Null at the end. */
        @Nullable
        Point next() {
            while (at < body.length()) {
                line++;
                skipSpace();
                try {
                    if (peek() != '\n' && peek() != '#') {
                        return point();
                    }
                } finally {
                    int end = body.indexOf('\n', at);
                    at = end < 0 ? body.length() : end + 1;
                }
            }
            return null;
        }

        private Point point() {
            String measurement = until(", ");
            var tags = new HashSet<String>();
            while (skip(',')) {
                tags.add(name() + "=" + until(", "));
            }
            skipSpace();
            var fields = new LinkedHashMap<String, String>();
            do {
                fields.put(name(), value());
            } while (skip(','));
            skipSpace();
            String time = until(" \r");
            skipSpace();
            require(peek() == '\n' && time.matches("(-?\\d{1,19})?"));
            return new Point(measurement, tags, fields, time);
        }

        private String name() {
            String name = until("=, ");
            require(!name.isEmpty() && skip('='));
            return name;
        }

        private String value() {
            int start = at;
            if (skip('"')) {
                int end = at;
                while (end < body.length() && body.charAt(end) != '"') {
                    end += body.charAt(end) == '\\' ? 2 : 1;
                }
                require(end < body.length());
                at = end + 1;
                return body.substring(start, at);
            }
            String value = until(", \r");
            require(value.length() < 400 && VALUE.matcher(value).matches());
            return value;
        }

        private String until(String stops) {
            int start = at;
            while (peek() != '\n' && stops.indexOf(peek()) < 0) {
                at++;
                at += body.charAt(at - 1) == '\\' && peek() != '\n' ? 1 : 0;
            }
            String text = body.substring(start, at);
            return text.indexOf('\\') < 0 ? text : ESCAPE.matcher(text).replaceAll("$1");
        }

        private void skipSpace() {
            while (peek() == ' ' || peek() == '\t' || peek() == '\r' || peek() == '\uFEFF') {
                at++;
            }
        }

        private boolean skip(char expected) {
            boolean found = peek() == expected;
            at += found ? 1 : 0;
            return found;
        }

        private char peek() {
            return at < body.length() ? body.charAt(at) : '\n';
        }

        private static void require(boolean holds) {
            if (!holds) {
                throw new InvalidInputException(
                        "",
                        "This is not line protocol. Write: generator,unit=unit-1 activePowerMw=80.5 1736762400000000000");
            }
        }
    }
}

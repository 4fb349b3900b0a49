package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.StrictJson;
import org.hydroeta.server.table.Grid;
import org.hydroeta.server.table.Row;
import org.hydroeta.server.table.Upload;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.JacksonIOException;

/** PI Web API's JSON, of one stream or a set of them, as a grid with a row for each value. */
final class PiGrid implements Grid {
    private static final List<String> HEADER = List.of("Tag", "Timestamp", "Value", "Unit", "Quality");
    private static final int HEAD_ROWS = 200;
    private static final int MOST_STREAMS = 10_000;
    private static final Set<String> VALUE_FIELDS =
            Set.of("Name", "Timestamp", "Value", "UnitsAbbreviation", "Good", "Questionable");

    private final Upload upload;
    private final List<Line> head = new ArrayList<>(List.of(new Line(0, HEADER)));

    /** Each stream's own fields, by its place in the text. They may follow its values, so a first pass finds them. */
    private final Map<Integer, Map<String, String>> streams = new HashMap<>();

    private int streamsBegun;
    private long values;

    PiGrid(Upload upload) throws IOException {
        this.upload = upload;
        upload.keep();
        read(line -> {});
        Fields.require(
                values > 0,
                "",
                "The PI Web API answer holds no value with a Timestamp. Ask for a period that has data.");
        read(line -> {
            if (head.size() < HEAD_ROWS) {
                head.add(line);
            }
        });
    }

    static boolean isIn(Upload upload) {
        String start = upload.head();
        return !start.contains("\"samples\"") && (start.contains("\"Items\"") || start.contains("\"Timestamp\""));
    }

    @Override
    public List<Line> head() {
        return head;
    }

    @Override
    public boolean headIsWhole() {
        return head.size() < HEAD_ROWS;
    }

    @Override
    public String place(long line) {
        return "Value " + line;
    }

    @Override
    public void scan(Row row, Consumer<Row> take) throws IOException {
        read(line -> {
            row.set(line.number(), line.cells());
            take.accept(row);
        });
    }

    private void read(Consumer<Line> take) throws IOException {
        streamsBegun = 0;
        values = 0;
        try (JsonParser json = StrictJson.stream(upload.text())) {
            json.nextToken();
            walk(json, Map.of(), take);
            Fields.require(json.nextToken() == null, "", "Something follows the closing brace. Send one JSON object.");
        } catch (JacksonIOException failure) {
            throw failure.getCause();
        } catch (JacksonException malformed) {
            throw StrictJson.problem(malformed);
        }
    }

    private Map<String, String> walk(JsonParser json, Map<String, String> stream, Consumer<Line> take) {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                walk(json, stream, take);
            }
        }
        if (json.currentToken() != JsonToken.START_OBJECT) {
            return Map.of();
        }
        var own = new HashMap<String, String>();
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            JsonToken token = json.nextToken();
            if (name.equals("Items")) {
                Fields.require(
                        streamsBegun < MOST_STREAMS,
                        "",
                        "The JSON has more than 10,000 streams. Ask for the unit's own.");
                walk(json, requireNonNullElse(streams.putIfAbsent(streamsBegun++, own), own), take);
            } else if (name.equals("Value") && token == JsonToken.START_OBJECT) {
                Map<String, String> inner = walk(json, own, take);
                // A state such as I/O Timeout has a number too, which is no measurement.
                own.put(name, "State: " + inner.getOrDefault("Name", "unnamed"));
            } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL && VALUE_FIELDS.contains(name)) {
                own.put(name, json.getString());
            } else {
                json.skipChildren();
            }
        }
        if (own.containsKey("Timestamp")) {
            take.accept(line(own, stream));
        }
        return own;
    }

    private Line line(Map<String, String> value, Map<String, String> stream) {
        String unit = value.getOrDefault("UnitsAbbreviation", "");
        String reading = value.getOrDefault("Value", "");
        String quality = reading.startsWith("State")
                ? "Good"
                : "false".equals(value.get("Good"))
                        ? "Bad"
                        : "true".equals(value.get("Questionable")) ? "Questionable" : "Good";
        return new Line(
                ++values,
                List.of(
                        stream.getOrDefault("Name", "Power"),
                        value.getOrDefault("Timestamp", ""),
                        reading,
                        unit.isEmpty() ? stream.getOrDefault("UnitsAbbreviation", "") : unit,
                        quality));
    }
}

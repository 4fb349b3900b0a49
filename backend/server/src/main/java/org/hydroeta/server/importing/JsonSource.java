package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.RecordBinder;
import org.hydroeta.server.api.StrictJson;
import org.hydroeta.server.history.SampleList;
import org.hydroeta.server.table.Upload;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.JsonNode;

/** {@code {"samples": […]}}, a sample at a time. A program wrote it, so a wrong sample refuses the whole. */
final class JsonSource implements Source {

    private static final String SHAPE = "Send {\"samples\": [{\"time\": …, \"activePowerMw\": …}]}.";

    private final Upload upload;
    private final ImportOptions options;
    private final ZoneId zone;
    private final WallClock clock;
    private final StampReader stamps;

    JsonSource(Upload upload, ImportOptions options, ZoneId plantZone) {
        this.upload = upload;
        for (Quantity quantity : Quantity.values()) {
            String fixed = "Is for files. In JSON, each field's name gives its quantity and unit. Leave it out.";
            Fields.require(options.column(quantity) == null, quantity.parameter, fixed);
            Fields.require(options.unit(quantity) == null, quantity.unitParameter(), fixed);
        }
        zone = requireNonNullElse(options.timeZone(), plantZone);
        this.options = options;
        clock = new WallClock(zone, options.timeZone() != null, options.stamp() == ImportOptions.Stamp.END);
        stamps = new StampReader(clock, options.dateOrder(), List.of());
    }

    @Override
    public Read readInto(Intake intake) throws IOException {
        try (JsonParser json = StrictJson.stream(upload.text())) {
            Fields.require(json.nextToken() == JsonToken.START_OBJECT, "", "The JSON is not an object. " + SHAPE);
            String name = json.nextName();
            Fields.require(name != null, "samples", "This field is required. " + SHAPE);
            while (name != null) {
                Fields.require(name.equals("samples"), name, "Unknown field. " + SHAPE);
                Fields.require(json.nextToken() == JsonToken.START_ARRAY, "samples", "Must be a list, in [ ].");
                for (long number = 1; json.nextToken() != JsonToken.END_ARRAY; number++) {
                    take(json.readValueAsTree(), number, intake);
                }
                name = json.nextName();
            }
            Fields.require(json.nextToken() == null, "", "Something follows the closing brace. Send one JSON object.");
        } catch (JacksonIOException failure) {
            throw failure.getCause();
        } catch (JacksonException malformed) {
            throw StrictJson.problem(malformed);
        }
        clock.finish();
        var reading = new Reading(
                Reading.Format.JSON,
                Reading.TableLayout.COLUMN_PER_QUANTITY,
                upload.encoding().name(),
                null,
                null,
                null,
                List.of(),
                "time",
                null,
                "activePowerMw",
                "reactivePowerMvar",
                "voltageKv",
                "headM",
                null,
                "MW",
                "Mvar",
                "kV",
                "m",
                stamps.usedZone() ? zone : null,
                null);
        return new Read(reading, Timing.of(options, false, List.of(stamps)));
    }

    private void take(JsonNode json, long number, Intake intake) {
        SampleList.Sample sample = InvalidInputException.under(place(number), () -> {
            var bound = RecordBinder.bind(json, SampleList.Sample.class);
            Fields.require(
                    json.has("activePowerMw"), "activePowerMw", "This field is required; null marks a bad reading.");
            return bound;
        });
        long stamp = readStamp(sample.time(), place(number) + ".time");
        Double active = sample.activePowerMw();
        if (active == null) {
            intake.bad(number, stamp, "activePowerMw is null");
        } else {
            intake.row(
                    number,
                    stamp,
                    Stream.of(active, sample.reactivePowerMvar(), sample.voltageKv(), sample.headM())
                            .mapToDouble(value -> requireNonNullElse(value, Double.NaN))
                            .toArray());
        }
    }

    private long readStamp(String time, String field) {
        long stamp;
        try {
            stamp = stamps.read(time.strip());
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(field, invalid.faults().get(0).message());
        }
        if (stamp == StampReader.UNREADABLE) {
            throw new InvalidInputException(
                    field, "Must be a time such as 2025-01-31T14:00:00Z, not " + Quotes.of(time) + ".");
        }
        return stamp;
    }

    @Override
    public List<Channels.Channel> channels() {
        return List.of();
    }

    @Override
    public List<String> names() {
        return List.of();
    }

    @Override
    public String place(long number) {
        return "samples[" + (number - 1) + "]";
    }
}

package org.hydroeta.server.feed;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.hydroeta.engine.history.Stamps;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Problem;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.plant.Units;
import org.hydroeta.server.table.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Feeds")
@RestController
class FeedController {
    private static final int MOST_BYTES = 10_000_000;
    private static final Map<String, Long> NANOS = Map.of("ns", 1L, "us", 1000L, "ms", 1_000_000L, "s", Stamps.SECOND);

    record WriteOptions(
            @Field(label = "Precision", byDefault = "ns", max = 2, help = "Of the times: s, ms, us or ns.")
            String precision,

            @Field(label = "Organisation", help = "Ignored.") @Nullable
            String org,

            @Field(label = "Organisation's id", help = "Ignored.") @Nullable
            String orgID,

            @Field(label = "Bucket", help = "Ignored.") @Nullable
            String bucket,

            @Field(label = "Consistency", help = "Ignored.") @Nullable
            String consistency) {}

    /** A refusal, as InfluxDB's clients expect it. */
    record WriteError(String code, String message) {}

    private final Units units;
    private final Feeds feeds;
    private final Writes writes;

    FeedController(Units units, Feeds feeds, Writes writes) {
        this.units = units;
        this.feeds = feeds;
        this.writes = writes;
    }

    @Operation(summary = "Write line protocol, as to InfluxDB 2")
    @Allowed(Rule.FEED)
    @PostMapping("/api/v2/write")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void write(@FromQuery WriteOptions options, InputStream body, Caller caller) {
        long nanos = Fields.needed(NANOS.get(options.precision()), "precision", "Must be s, ms, us or ns.");
        writes.write(text(body), nanos, caller).ifPresent(refused -> {
            throw new ProblemException(HttpStatus.BAD_REQUEST, refused);
        });
    }

    private static String text(InputStream body) {
        try (var upload = new Upload(body, StandardCharsets.UTF_8)) {
            String text = upload.textOfAtMost(MOST_BYTES)
                    .orElseThrow(() -> new ProblemException(
                            HttpStatus.CONTENT_TOO_LARGE,
                            "A call takes 10 MB of lines, unpacked. Send smaller batches."));
            return text.replace('\0', ' ');
        } catch (IOException cut) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST, "The body is cut short or damaged, and nothing was stored. Send it again.");
        }
    }

    @Operation(summary = "A unit's mapping, and what its feed last did")
    @Allowed(Rule.READ_FEED)
    @GetMapping("/api/v1/units/{unit}/feed")
    Feeds.Feed getFeed(@PathVariable String unit) {
        return feeds.get(units.get(unit).key());
    }

    @Operation(summary = "Save the historian's own tag and field names for a unit")
    @Allowed(Rule.WRITE)
    @PutMapping("/api/v1/units/{unit}/feed")
    Feeds.Feed putFeed(@PathVariable String unit, @RequestBody FeedMapping mapping) {
        feeds.save(units.get(unit).key(), mapping);
        return feeds.get(unit);
    }

    /** InfluxDB's clients look for the reason in {@code message}. */
    @ExceptionHandler
    ResponseEntity<?> refused(ProblemException refused, HttpServletRequest request, HttpServletResponse response) {
        refused.advise(response);
        String detail = requireNonNull(refused.getMessage());
        return request.getRequestURI().startsWith("/api/v2/")
                ? ResponseEntity.status(refused.status())
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(new WriteError(
                                refused.status() == HttpStatus.BAD_REQUEST
                                        ? "invalid"
                                        : refused.status().getReasonPhrase().toLowerCase(Locale.ROOT),
                                detail))
                : Problem.of(refused.status(), detail).response();
    }
}

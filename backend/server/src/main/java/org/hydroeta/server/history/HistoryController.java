package org.hydroeta.server.history;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Trend;
import org.hydroeta.engine.input.Field;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.plant.Plants;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "History")
@RestController
@RequestMapping("/api/v1/units/{unit}/history")
class HistoryController {

    record InPeriod(
            @Field(label = "From", help = "Inside the period. Open if left out.") @Nullable
            Instant from,

            @Field(label = "To", help = "Just past the period. Open if left out.") @Nullable
            Instant to) {

        Interval interval() {
            return new Interval(from, to);
        }
    }

    record InBuckets(
            @Field(label = "From") Instant from,
            @Field(label = "To") Instant to,

            @Field(label = "Buckets", min = 1, max = 5000, byDefault = "600")
            int buckets) {}

    record InYear(
            @Field(label = "Year", min = 1951, max = 2197) int year) {}

    record Deletion(long deleted) {}

    private final Units units;
    private final HistoryReader reader;
    private final HistoryWriter writer;

    private final Plants plants;

    HistoryController(Plants plants, Units units, HistoryReader reader, HistoryWriter writer) {
        this.plants = plants;
        this.units = units;
        this.reader = reader;
        this.writer = writer;
    }

    @Operation(summary = "Export the samples stamped in a period, as JSON or, by Accept, as CSV")
    @Allowed(Rule.READ)
    @GetMapping
    void exportHistory(
            @PathVariable String unit,
            @FromQuery InPeriod period,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Unit found = units.get(unit);
        Interval interval = period.interval();
        Export format = wantsCsv(request) ? Export.CSV : Export.JSON;
        response.setContentType(format.contentType);
        if (format == Export.CSV) {
            String name = found.key() + (found.simulated() ? "-simulated" : "") + "-history.csv";
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment().filename(name).build().toString());
        }
        format.write(reader, unit, interval, response.getOutputStream());
    }

    /** A link in a page cannot set {@code Accept}. */
    @Operation(summary = "Export the samples stamped in a period, as a CSV file")
    @Allowed(Rule.READ)
    @GetMapping("/export.csv")
    void downloadHistory(
            @PathVariable String unit,
            @FromQuery InPeriod period,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        exportHistory(unit, period, request, response);
    }

    private static boolean wantsCsv(HttpServletRequest request) {
        return request.getRequestURI().endsWith("/export.csv")
                || requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "").contains("text/csv");
    }

    @Operation(summary = "Delete the samples stamped in a period; with no period, all of them")
    @Allowed(Rule.WRITE)
    @DeleteMapping
    Deletion deleteHistory(@PathVariable String unit, @FromQuery InPeriod period) {
        return new Deletion(writer.delete(unit, period.interval()));
    }

    @Operation(summary = "The number of samples, and the first and last")
    @Allowed(Rule.READ)
    @GetMapping("/extent")
    HistoryExtent getHistoryExtent(@PathVariable String unit) {
        return reader.extent(units.get(unit).key());
    }

    @Operation(summary = "A period thinned for plotting")
    @Allowed(Rule.READ)
    @GetMapping("/trend")
    Trend getHistoryTrend(@PathVariable String unit, @FromQuery InBuckets query) {
        var trend = new Trend.Builder(query.from(), query.to(), query.buckets());
        reader.read(units.get(unit).key(), new Interval(query.from(), query.to()), (day, share) -> trend.add(day));
        return trend.build();
    }

    @Operation(summary = "The hours that samples cover on each day of a year")
    @Allowed(Rule.READ)
    @GetMapping("/coverage")
    Coverage getHistoryCoverage(@PathVariable String unit, @FromQuery InYear query) {
        return Coverage.of(
                reader, unit, query.year(), plants.get(units.get(unit).plant()).timeZone());
    }
}

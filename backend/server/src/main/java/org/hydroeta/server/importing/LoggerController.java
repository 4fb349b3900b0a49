package org.hydroeta.server.importing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.readings.Log;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Problem;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.Rule;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Calculations")
@RestController
class LoggerController {

    record WindowOptions(
            @Field(label = "Time column", max = 500, help = "Seconds, or dates with times.") @Nullable
            String time,

            @Field(
                    label = "Steady column",
                    max = 500,
                    help = "The one that must be steady. Active power, or else the first, if left out.")
            @Nullable
            String steady,

            @Field(label = "Second steady column", max = 500) @Nullable
            String alsoSteady,

            @Field(
                    label = "Tolerance",
                    unit = "%",
                    above = 0,
                    max = 50,
                    byDefault = "0.5",
                    help = "Either way, for the means of short blocks.")
            double tolerancePct,

            @Field(label = "Shortest window", unit = "s", min = 0.01, max = 1e6, byDefault = "120")
            double leastSeconds,

            @Field(
                    label = "Windows",
                    max = 4000,
                    help = "In place of finding them: from:to in seconds, with commas between.")
            @Nullable
            String windows,

            @Field(label = "Decimal mark") ImportOptions.@Nullable DecimalMark decimalMark,
            @Field(label = "Date order") ImportOptions.@Nullable DateOrder dateOrder) {}

    /**
     * A log's steady windows. Dated times count in seconds from the first row.
     *
     * @param plot of the steady column
     */
    record SteadyWindows(
            String time,
            String steady,
            List<String> channels,
            List<Log.Extremes> plot,
            List<Log.Window> windows,
            List<String> warnings) {}

    private static final int MOST_WINDOWS = 100;
    private static final String NUMBER = "-?\\d{1,12}(\\.\\d{1,20})?";

    @Operation(summary = "Find the steady windows of the logger's CSV file in the body, and each column's mean in them")
    @Allowed(Rule.CALCULATE)
    @PostMapping("/api/v1/steady-windows")
    SteadyWindows findSteadyWindows(@FromQuery WindowOptions options, InputStream body) {
        LoggerFile file;
        try {
            file = LoggerFile.read(body, options.time(), options.decimalMark(), options.dateOrder());
        } catch (IOException cut) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST, "The upload is cut short or damaged. Send the whole file again.");
        }
        int steady = options.steady() != null
                ? place(file, options.steady(), "steady")
                : IntStream.range(0, file.channels().size())
                        .filter(i -> Quantity.ACTIVE.isNamedBy(
                                Header.of(i, file.channels().get(i))))
                        .findFirst()
                        .orElse(0);
        List<Integer> judged = options.alsoSteady() == null
                ? List.of(steady)
                : List.of(steady, place(file, options.alsoSteady(), "alsoSteady"));
        List<Log.Span> spans = options.windows() != null
                ? spans(options.windows())
                : file.log().steady(judged, options.tolerancePct(), options.leastSeconds());
        var warnings = new ArrayList<>(file.warnings());
        if (spans.isEmpty() || spans.size() > MOST_WINDOWS) {
            warnings.add(
                    spans.isEmpty()
                            ? "No window is steady. Widen tolerancePct, shorten leastSeconds, or choose another column."
                            : "Only the first " + MOST_WINDOWS + " of " + spans.size()
                                    + " windows are given. Lengthen leastSeconds.");
        }
        return new SteadyWindows(
                file.time(),
                file.channels().get(steady),
                file.channels(),
                file.log().thinned(steady, 1200),
                spans.stream().limit(MOST_WINDOWS).map(file.log()::window).toList(),
                warnings);
    }

    private static int place(LoggerFile file, String name, String parameter) {
        Fields.require(
                file.channels().contains(name), parameter, "No column of numbers is headed " + Quotes.of(name) + ".");
        return file.channels().indexOf(name);
    }

    private static List<Log.Span> spans(String written) {
        return Stream.of(written.split(",", -1))
                .map(span -> {
                    Fields.require(
                            span.matches(NUMBER + ":" + NUMBER),
                            "windows",
                            "Write each window as from:to in seconds, such as 1200:1500, not " + Quotes.of(span) + ".");
                    return new Log.Span(
                            Double.parseDouble(span.substring(0, span.indexOf(':'))),
                            Double.parseDouble(span.substring(span.indexOf(':') + 1)));
                })
                .toList();
    }

    @ExceptionHandler
    ResponseEntity<Problem> refused(RefusedFileException refused) {
        return Problem.of(refused, refused.columns()).response();
    }
}

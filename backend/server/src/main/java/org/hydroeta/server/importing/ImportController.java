package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Locale;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Problem;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "History")
@RestController
class ImportController {

    private final Units units;
    private final Importer importer;

    ImportController(Units units, Importer importer) {
        this.units = units;
        this.importer = importer;
    }

    @Operation(summary = "Import a CSV file or JSON samples, as the body or as a multipart upload, gzipped or not")
    @PostMapping("/api/v1/units/{unit}/history")
    ImportReport importHistory(
            @PathVariable String unit, @FromQuery ImportOptions options, HttpServletRequest request) {
        Unit found = units.get(unit);
        Upload.requireAllowedSize(request.getContentLengthLong());
        try (InputStream body = body(request)) {
            return importer.run(found, body, options);
        } catch (IOException | ServletException cut) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST,
                    "The upload is cut short or damaged, and nothing was stored. Send the whole file again.");
        }
    }

    private static InputStream body(HttpServletRequest request) throws IOException, ServletException {
        if (!requireNonNullElse(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(MediaType.MULTIPART_FORM_DATA_VALUE)) {
            return request.getInputStream();
        }
        Collection<Part> parts = request.getParts();
        Fields.require(
                parts.size() == 1,
                "",
                "A multipart upload holds one part, the file. Put the options in the query string.");
        return parts.iterator().next().getInputStream();
    }

    @ExceptionHandler
    ResponseEntity<Problem> refused(RefusedFileException refused) {
        return Problem.of(refused, refused.columns()).response();
    }
}

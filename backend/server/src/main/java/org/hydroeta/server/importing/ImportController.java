package org.hydroeta.server.importing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.Collection;
import java.util.Locale;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Problem;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.plant.Unit;
import org.hydroeta.server.plant.Units;
import org.hydroeta.server.table.Upload;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "History")
@RestController
class ImportController {

    private final Units units;
    private final Importer importer;

    private final Imports imports;

    ImportController(Units units, Importer importer, Imports imports) {
        this.imports = imports;
        this.units = units;
        this.importer = importer;
    }

    @Operation(summary = "Import history: CSV, a workbook, JSON samples or PI Web API values")
    @Allowed(Rule.FEED)
    @PostMapping("/api/v1/units/{unit}/history")
    ImportReport importHistory(
            @PathVariable String unit, @FromQuery ImportOptions options, HttpServletRequest request, Principal user) {
        Unit found = units.get(unit);
        Upload.requireAllowedSize(request.getContentLengthLong());
        try (InputStream body = body(request)) {
            return importer.run(found, body, options, user.getName());
        } catch (IOException | ServletException cut) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST,
                    "The upload is cut short or damaged, and nothing was stored. Send the whole file again.");
        }
    }

    @Operation(summary = "The files that were imported, newest first")
    @Allowed(Rule.READ)
    @GetMapping("/api/v1/units/{unit}/imports")
    Paged<Imports.PastImport> listImports(@PathVariable String unit, @FromQuery Paging paging) {
        return imports.of(units.get(unit).key(), paging);
    }

    @Operation(summary = "Undo an import, bringing back what it replaced")
    @Allowed(Rule.WRITE)
    @DeleteMapping("/api/v1/units/{unit}/imports/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void undoImport(@PathVariable String unit, @PathVariable long id) {
        imports.undo(units.get(unit).key(), id);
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

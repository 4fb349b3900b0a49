package org.hydroeta.server.evaluation;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Download;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.api.StrictJson;
import org.hydroeta.server.report.Format;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Reports")
@RestController
@RequestMapping("/api/v1/campaigns/{campaign}")
class ReportController {
    private static final String ONE = "/evaluations/{evaluation}";

    private final Reports reports;

    ReportController(Reports reports) {
        this.reports = reports;
    }

    @Operation(summary = "An evaluation's report: a PDF, or by Accept a page or an .xlsx workbook")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping(ONE + "/report")
    ResponseEntity<byte[]> getReport(
            @PathVariable String campaign,
            @PathVariable UUID evaluation,
            @RequestHeader(name = HttpHeaders.ACCEPT, required = false) @Nullable String accept) {
        String wanted = requireNonNullElse(accept, "");
        return send(
                campaign,
                evaluation,
                Stream.of(Format.values())
                        .filter(format -> wanted.contains(format.mediaType()))
                        .min(Comparator.comparingInt(format -> wanted.indexOf(format.mediaType())))
                        .orElse(Format.PDF));
    }

    @Operation(summary = "The report as a PDF")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping(ONE + "/report.pdf")
    ResponseEntity<byte[]> getReportPdf(@PathVariable String campaign, @PathVariable UUID evaluation) {
        return send(campaign, evaluation, Format.PDF);
    }

    @Operation(summary = "All figures of the report as an .xlsx workbook")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping(ONE + "/report.xlsx")
    ResponseEntity<byte[]> getReportWorkbook(@PathVariable String campaign, @PathVariable UUID evaluation) {
        return send(campaign, evaluation, Format.WORKBOOK);
    }

    private ResponseEntity<byte[]> send(String campaign, UUID evaluation, Format format) {
        byte[] content = reports.get(campaign, evaluation, format);
        return format == Format.PAGE
                ? ResponseEntity.ok()
                        .contentType(new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8))
                        .body(content)
                : Download.of(
                        reports.fileName(campaign, evaluation) + (format == Format.PDF ? ".pdf" : ".xlsx"),
                        format.mediaType(),
                        content);
    }

    @Operation(summary = "The JSON file of an evaluation's inputs, whose SHA-256 its report states")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping(ONE + "/inputs.json")
    ResponseEntity<byte[]> getReportInputs(@PathVariable String campaign, @PathVariable UUID evaluation) {
        return Download.of(
                reports.fileName(campaign, evaluation) + "-inputs.json",
                MediaType.APPLICATION_JSON_VALUE,
                reports.inputs(campaign, evaluation));
    }

    @Operation(summary = "Issue a current evaluation's report, which freezes it")
    @Allowed(Rule.WRITE)
    @PostMapping(ONE + "/issue")
    @ResponseStatus(HttpStatus.CREATED)
    ReportIssue issueReport(@PathVariable String campaign, @PathVariable UUID evaluation, Principal principal) {
        return reports.issue(campaign, evaluation, principal.getName());
    }

    @Operation(summary = "List a campaign's issued reports, newest first")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/reports")
    Paged<ReportIssue> listReports(@PathVariable String campaign, @FromQuery Paging paging) {
        return paging.of(reports.issues(campaign));
    }

    @Operation(summary = "The issue that the PDF in the body is, byte for byte; else 404")
    @Allowed(Rule.READ_CAMPAIGN)
    @PostMapping("/reports/check")
    ReportIssue checkReport(@PathVariable String campaign, InputStream body) throws IOException {
        return reports.find(campaign, StrictJson.bytes(body));
    }
}

package org.hydroeta.server.campaign;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.AtRevision;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Download;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.api.StrictJson;
import org.hydroeta.server.workbook.MethodInputs;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Campaigns")
@RestController
@RequestMapping("/api/v1/campaigns/{campaign}")
class TestController {
    record BookOptions(
            @Field(label = "Tests to add", max = 1000, help = "Methods, with commas between. Each gets empty sheets.")
            @Nullable
            String add) {}

    private final Tests tests;
    private final CampaignBook book;

    TestController(Tests tests, CampaignBook book) {
        this.tests = tests;
        this.book = book;
    }

    @Operation(summary = "List a campaign's tests, without their inputs")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/tests")
    Paged<CampaignTest> listTests(@PathVariable String campaign, @FromQuery Paging paging) {
        return paging.of(tests.all(campaign)).map(CampaignTest::listed);
    }

    @Operation(summary = "Get a test")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/tests/{test}")
    ResponseEntity<CampaignTest> getTest(
            @PathVariable String campaign, @PathVariable String test, @FromQuery AtRevision at) {
        CampaignTest found = tests.get(campaign, test, at.revision());
        return new Edit.Saved<>(found, found.revision(), false).response();
    }

    @Operation(summary = "Add or replace a test, if its method takes it")
    @Allowed(Rule.ADD_TO_CAMPAIGN)
    @PutMapping("/tests/{test}")
    ResponseEntity<CampaignTest> putTest(
            @PathVariable String campaign,
            @PathVariable String test,
            @RequestBody TestInput input,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            Caller caller) {
        var edit = new Edit(test, ifMatch, caller.name());
        tests.requireRevisable(campaign, input.as(edit.key()), caller);
        return tests.put(campaign, edit, input).response();
    }

    @Operation(summary = "Withdraw a test; its revisions stay")
    @Allowed(Rule.WRITE)
    @DeleteMapping("/tests/{test}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdrawTest(@PathVariable String campaign, @PathVariable String test, Principal principal) {
        tests.withdraw(campaign, test, principal.getName());
    }

    @Operation(summary = "List a test's revisions, newest first")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/tests/{test}/revisions")
    Paged<Tests.TestRevision> listTestRevisions(
            @PathVariable String campaign, @PathVariable String test, @FromQuery Paging paging) {
        return tests.revisions(campaign, test, paging);
    }

    @Operation(summary = "The campaign's instruments and tests as an .xlsx workbook")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/workbook")
    ResponseEntity<byte[]> getCampaignWorkbook(@PathVariable String campaign, @FromQuery BookOptions options)
            throws IOException {
        return Download.of(
                campaign + ".xlsx",
                MethodInputs.XLSX,
                book.write(
                        campaign,
                        options.add() == null
                                ? List.of()
                                : List.of(options.add().split(",", -1))));
    }

    @Operation(summary = "Check the filled workbook in the body, and store what changed in it")
    @Allowed(Rule.ADD_TO_CAMPAIGN)
    @PostMapping("/workbook")
    CampaignBook.BookReport uploadCampaignWorkbook(@PathVariable String campaign, InputStream body, Caller caller)
            throws IOException {
        return book.read(campaign, StrictJson.bytes(body), caller);
    }
}

package org.hydroeta.server.campaign;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.UUID;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Download;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Campaigns")
@RestController
@RequestMapping("/api/v1/campaigns/{campaign}/attachments")
class AttachmentController {
    record FileName(
            @Field(label = "Name", min = 1, max = 200) String name) {}

    private final Attachments attachments;

    AttachmentController(Attachments attachments) {
        this.attachments = attachments;
    }

    @Operation(summary = "List a campaign's files")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping
    Paged<Attachment> listAttachments(@PathVariable String campaign, @FromQuery Paging paging) {
        return paging.of(attachments.all(campaign));
    }

    @Operation(summary = "Attach the file in the body, of at most 20 MB")
    @Allowed(Rule.ADD_TO_CAMPAIGN)
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Attachment attach(@PathVariable String campaign, @FromQuery FileName file, InputStream body, Principal principal)
            throws IOException {
        String name = file.name().replaceAll("[\\p{Cc}/\\\\]", " ").strip();
        Fields.require(!name.isEmpty(), "name", "Give the file a name, such as certificate.pdf.");
        return attachments.add(campaign, name, Attachments.read(body), principal.getName());
    }

    @Operation(summary = "Download a file")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/{attachment}")
    void getAttachment(@PathVariable String campaign, @PathVariable UUID attachment, HttpServletResponse response)
            throws IOException {
        Attachments.Content file = attachments.content(campaign, attachment);
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setContentLength(file.bytes());
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, Download.disposition(file.name()));
        attachments.write(attachment, file.bytes(), response.getOutputStream());
    }

    @Operation(summary = "Take a file off the list; its address keeps working")
    @Allowed(Rule.WRITE)
    @DeleteMapping("/{attachment}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeAttachment(@PathVariable String campaign, @PathVariable UUID attachment) {
        attachments.remove(campaign, attachment);
    }
}

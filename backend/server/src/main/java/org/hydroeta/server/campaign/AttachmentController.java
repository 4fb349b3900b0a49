package org.hydroeta.server.campaign;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.UUID;
import org.hydroeta.engine.input.Field;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Download;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Rule;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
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
        return attachments.add(
                campaign,
                file.name().replaceAll("[\\p{Cc}/\\\\]", " ").strip(),
                Attachments.read(body),
                principal.getName());
    }

    @Operation(summary = "Download a file")
    @Allowed(Rule.READ_CAMPAIGN)
    @GetMapping("/{attachment}")
    ResponseEntity<byte[]> getAttachment(@PathVariable String campaign, @PathVariable UUID attachment) {
        Attachments.Content file = attachments.content(campaign, attachment);
        return Download.of(file.name(), MediaType.APPLICATION_OCTET_STREAM_VALUE, file.content());
    }

    @Operation(summary = "Take a file off the list; its address keeps working")
    @Allowed(Rule.WRITE)
    @DeleteMapping("/{attachment}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeAttachment(@PathVariable String campaign, @PathVariable UUID attachment) {
        attachments.remove(campaign, attachment);
    }
}

package org.hydroeta.server.backup;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Rule;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Access")
@RestController
class BackupController {
    private final Backups backups;

    BackupController(Backups backups) {
        this.backups = backups;
    }

    @Operation(summary = "Download a backup of everything, as a zip file")
    @Allowed(value = Rule.ADMINISTER, audited = true)
    @GetMapping("/api/v1/backup")
    void getBackup(HttpServletResponse response) throws SQLException, IOException {
        response.setContentType("application/zip");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename("hydroeta-" + LocalDate.now(ZoneOffset.UTC) + ".zip")
                        .build()
                        .toString());
        backups.write(response.getOutputStream());
    }
}

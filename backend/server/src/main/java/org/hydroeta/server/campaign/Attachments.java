package org.hydroeta.server.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.UUID;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Download;
import org.hydroeta.server.api.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps a campaign's files. */
@Service
class Attachments {
    private static final int MOST_BYTES = 20 << 20;
    private static final int PIECE_BYTES = 256 << 10;
    private static final int MOST_FILES = 200;
    private static final String COLUMNS = "id, name, bytes, sha256, saved_at, saved_by";

    private final Parts parts;
    private final JdbcClient jdbc;

    record Content(String name, int bytes) {}

    Attachments(Parts parts, JdbcClient jdbc) {
        this.parts = parts;
        this.jdbc = jdbc;
    }

    List<Attachment> all(String campaign) {
        return jdbc.sql("select " + COLUMNS + " from attachment where campaign = ? and not removed order by saved_at")
                .param(parts.row(campaign).key)
                .query(Attachment.class)
                .list();
    }

    static byte[] read(InputStream body) throws IOException {
        byte[] content = body.readNBytes(MOST_BYTES + 1);
        if (content.length > MOST_BYTES) {
            throw new ProblemException(
                    HttpStatus.CONTENT_TOO_LARGE, "The file is larger than 20 MB. Scan it more coarsely, or split it.");
        }
        Fields.require(content.length > 0, "", "The file is empty. Send its bytes as the body.");
        return content;
    }

    @Transactional
    Attachment add(String campaign, String name, byte[] content, String by) {
        parts.lock(campaign).changes++;
        if (jdbc.sql("select count(*) from attachment where campaign = ?")
                        .param(campaign)
                        .query(Integer.class)
                        .single()
                >= MOST_FILES) {
            throw new ProblemException(
                    HttpStatus.CONTENT_TOO_LARGE, "A campaign takes at most 200 files, removed ones included.");
        }
        return jdbc.sql("insert into attachment values (?, ?, ?, ?, ?, ?, false, now(), ?) returning " + COLUMNS)
                .params(UUID.randomUUID(), campaign, name, content.length, Download.sha256(content), content, by)
                .query(Attachment.class)
                .single();
    }

    Content content(String campaign, UUID id) {
        return jdbc.sql("select name, bytes from attachment where campaign = ? and id = ?")
                .params(campaign, id)
                .query(Content.class)
                .optional()
                .orElseThrow(() -> ProblemException.notFound("attachment", id));
    }

    /** In pieces, so that many downloads at once need little memory, and a slow one holds no connection. */
    void write(UUID id, int bytes, OutputStream out) throws IOException {
        for (int at = 0; at < bytes; at += PIECE_BYTES) {
            out.write(jdbc.sql("select substring(content from ? for ?) from attachment where id = ?")
                    .params(at + 1, PIECE_BYTES, id)
                    .query((row, number) -> row.getBytes(1))
                    .single());
        }
    }

    @Transactional
    void remove(String campaign, UUID id) {
        parts.lock(campaign).changes++;
        if (jdbc.sql("update attachment set removed = true where campaign = ? and id = ? and not removed")
                        .params(campaign, id)
                        .update()
                == 0) {
            throw ProblemException.notFound("attachment", id);
        }
    }
}

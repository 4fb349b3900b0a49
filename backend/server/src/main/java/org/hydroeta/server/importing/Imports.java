package org.hydroeta.server.importing;

import java.time.Instant;
import java.util.List;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Rows;
import org.hydroeta.server.history.HistoryWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** The list of a unit's imports. */
@Service
class Imports {
    /** A file that was imported. */
    record PastImport(
            long id,
            @Nullable String fileName,
            Instant importedAt,
            String importedBy,
            @Nullable Instant undoneAt,
            ImportOptions options,
            ImportReport report) {}

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final HistoryWriter history;

    Imports(JdbcClient jdbc, JsonMapper json, HistoryWriter history) {
        this.jdbc = jdbc;
        this.json = json;
        this.history = history;
    }

    /** Called with the unit's history locked, so that numbers rise in the order of writing. */
    long begin(String unit, String by, ImportOptions options) {
        return jdbc.sql(
                        "insert into history_import (unit, imported_at, imported_by, options, report) values (?, now(), ?, ?::jsonb, '{}') returning id")
                .params(unit, by, json.writeValueAsString(options))
                .query(Long.class)
                .single();
    }

    void finish(long id, ImportReport report) {
        jdbc.sql("update history_import set report = ?::jsonb where id = ?")
                .params(json.writeValueAsString(report), id)
                .update();
    }

    Paged<PastImport> of(String unit, Paging paging) {
        return paging.of(jdbc, "from history_import where unit = ?", "id desc", List.of(unit), (row, number) -> {
            var options = json.readValue(row.getString("options"), ImportOptions.class);

            return new PastImport(
                    row.getLong("id"),
                    options.fileName(),
                    row.getTimestamp("imported_at").toInstant(),
                    row.getString("imported_by"),
                    Rows.instant(row, "undone_at"),
                    options,
                    json.readValue(row.getString("report"), ImportReport.class));
        });
    }

    @Transactional
    void undo(String unit, long id) {
        if (jdbc.sql("update history_import set undone_at = coalesce(undone_at, now()) where unit = ? and id = ?")
                        .params(unit, id)
                        .update()
                == 0) {
            throw ProblemException.notFound("import", id);
        }
        history.undo(unit, id);
    }
}

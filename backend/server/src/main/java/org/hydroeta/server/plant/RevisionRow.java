package org.hydroeta.server.plant;

import jakarta.persistence.Column;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import org.hibernate.annotations.ColumnTransformer;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.Revision;
import tools.jackson.databind.json.JsonMapper;

/** What the revisions of plants and of units have in common. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init")
abstract class RevisionRow {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    int revision;

    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(write = "?::jsonb")
    String content;

    Instant savedAt;
    String savedBy;

    final void fill(int number, String json, Edit edit) {
        revision = number;
        content = json;
        savedAt = Instant.now();
        savedBy = edit.by();
    }

    final <T> Revision<T> read(JsonMapper json, Class<T> type) {
        return new Revision<>(revision, savedAt, savedBy, json.readValue(content, type));
    }
}

package org.hydroeta.server.revision;

import jakarta.persistence.Column;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import org.hibernate.annotations.ColumnTransformer;
import org.hydroeta.server.api.Revision;
import tools.jackson.databind.json.JsonMapper;

/** What all revisions have in common. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init")
public abstract class RevisionRow {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    int revision;

    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(write = "?::jsonb")
    String content;

    Instant savedAt;
    String savedBy;

    public final void fill(int number, String json, String by) {
        revision = number;
        content = json;
        savedAt = Instant.now();
        savedBy = by;
    }

    public final <T> Revision<T> read(JsonMapper json, Class<T> type) {
        return new Revision<>(revision, savedAt, savedBy, json.readValue(content, type));
    }

    public final int revision() {
        return revision;
    }

    public final boolean withdrawn() {
        return content.equals("null");
    }
}

package org.hydroeta.server.analysis;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "comparison")
class ComparisonRow {

    @Id
    UUID id;

    String unit;

    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(write = "?::jsonb")
    String request;

    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(write = "?::jsonb")
    String origin;

    Instant periodFrom;
    Instant periodTo;

    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(write = "?::jsonb")
    String result;

    Instant createdAt;

    /** A row without its result. */
    record Head(
            UUID id,
            String unit,
            String request,
            String origin,
            Instant periodFrom,
            Instant periodTo,
            Instant createdAt) {}

    Head head() {
        return new Head(id, unit, request, origin, periodFrom, periodTo, createdAt);
    }
}

package org.hydroeta.server.access;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.api.Rows;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Programs' tokens. Only a hash of each is kept. */
@Service
class Tokens {
    /** Lets a scanner of secrets know one. */
    static final String PREFIX = "hydroeta_";

    public record TokenInput(
            @Field(label = "Name", min = 1, max = 80, help = "What uses it.")
            String name,

            @Field(label = "Role") Role role,

            @Field(label = "Campaigns", max = 1000, when = "role=CONTRACTOR") @Nullable
            List<String> campaigns,

            @Field(label = "Units", max = 5000, when = "role=HISTORIAN") @Nullable
            List<String> units,

            @Field(label = "Expires", help = "Never, if left out.") @Nullable
            Instant expiresAt) {}

    /**
     * A token as lists show it.
     *
     * @param token the secret itself, in the answer that creates it and never again
     * @param lastUsedAt to the minute
     */
    record Token(
            UUID id,
            @Nullable String token,
            String name,
            Role role,
            List<String> campaigns,
            List<String> units,
            Instant createdAt,
            String createdBy,
            @Nullable Instant expiresAt,
            @Nullable Instant lastUsedAt,
            @Nullable Instant revokedAt) {}

    private static final String FROM = "from (select *, " + Rights.COLUMNS + " from token) token";

    private final JdbcClient jdbc;

    Tokens(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional
    Token create(TokenInput input, String by) {
        Rights rights = Rights.of(input.role, input.campaigns, input.units);
        Fields.require(
                input.role != Role.CONTRACTOR || !rights.campaigns().isEmpty(),
                "campaigns",
                "Name the contractor's campaigns.");
        Fields.require(
                input.role != Role.HISTORIAN || !rights.units().isEmpty(), "units", "Name the historian's units.");
        Fields.require(
                input.expiresAt == null || input.expiresAt.isAfter(Instant.now()),
                "expiresAt",
                "Must be in the future.");
        Fields.require(
                input.expiresAt == null || input.expiresAt.isBefore(Instant.parse("+10000-01-01T00:00:00Z")),
                "expiresAt",
                "Leave it out for a token that never expires.");
        UUID id = UUID.randomUUID();
        String secret = PREFIX + Secrets.random();
        jdbc.sql(
                        "insert into token (id, hash, name, role, created_at, created_by, expires_at) values (?, ?, ?, ?, now(), ?, ?::timestamptz)")
                .param(id)
                .param(Secrets.hash(secret))
                .param(input.name)
                .param(input.role.name())
                .param(by)
                .param(Objects.toString(input.expiresAt, null))
                .update();
        rights.grantTo(id, jdbc);
        Audit.note("Token " + Quotes.of(input.name) + ", " + rights.words());
        return jdbc.sql("select * " + FROM + " where id = ?")
                .param(id)
                .query((row, number) -> token(row, secret))
                .single();
    }

    private static Token token(ResultSet row, @Nullable String secret) throws SQLException {
        Rights rights = Rights.of(row);
        return new Token(
                row.getObject("id", UUID.class),
                secret,
                row.getString("name"),
                rights.role(),
                rights.campaigns(),
                rights.units(),
                row.getTimestamp("created_at").toInstant(),
                row.getString("created_by"),
                Rows.instant(row, "expires_at"),
                Rows.instant(row, "last_used_at"),
                Rows.instant(row, "revoked_at"));
    }

    Paged<Token> list(Paging paging) {
        return paging.of(jdbc, FROM, "created_at desc", List.of(), (row, number) -> token(row, null));
    }

    void revoke(UUID id) {
        Audit.note("Token "
                + Quotes.of(jdbc.sql(
                                "update token set revoked_at = coalesce(revoked_at, now()) where id = ? returning name")
                        .param(id)
                        .query(String.class)
                        .optional()
                        .orElseThrow(() -> ProblemException.notFound("token", id))));
    }

    /** The caller is named with the start of its id, since two tokens may share a name. */
    Optional<Caller> bearerOf(String hash) {
        return jdbc.sql("""
                with valid as (select *, %s from token where hash = ? and revoked_at is null and (expires_at is null or expires_at > now())),
                    used as (update token set last_used_at = now() where id = (select id from valid) and coalesce(last_used_at < now() - interval '1 minute', true))
                select * from valid""".formatted(Rights.COLUMNS))
                .param(hash)
                .query((row, number) -> Rights.of(row)
                        .heldBy(row.getString("name") + " (token "
                                + row.getString("id").substring(0, 8) + ")"))
                .optional();
    }
}

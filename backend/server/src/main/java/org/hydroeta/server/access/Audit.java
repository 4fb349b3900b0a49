package org.hydroeta.server.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * The trail of changes. An entry is written before its change begins, so no crash leaves a change without one, and gets
 * its outcome afterwards. The database refuses any other edit.
 */
@Service
class Audit {
    /**
     * One attempt at a change.
     *
     * @param status the HTTP status; absent while it runs, or if the service stopped meanwhile
     */
    record AuditEntry(
            long id,
            Instant at,
            String actor,
            String address,
            String action,
            String request,
            @Nullable Integer status,
            @Nullable String note) {}

    record AuditQuery(
            @Field(label = "Contains", max = 200, help = "Text in the actor, the action, the request or the note.")
            @Nullable
            String text,

            @Field(label = "Page", min = 1, max = 1_000_000, byDefault = "1")
            int page,

            @Field(label = "Entries on a page", min = 1, max = 1000, byDefault = "100")
            int size) {}

    private static final Logger LOG = LoggerFactory.getLogger(Audit.class);
    private static final String ENTRY = Audit.class.getName();
    private static final String NOTE = ENTRY + ".note";
    private static final String ACTOR = ENTRY + ".actor";

    /** A credential that a client put into the query by mistake, as those of InfluxDB 1 do. */
    private static final Pattern SECRET = Pattern.compile(
            "(?i)(?<=[?&](?:p|password|token|access_token|secret|api_?key)=)[^&]+|" + Tokens.PREFIX + "[\\w%-]{20,}");

    private final JdbcClient jdbc;

    Audit(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Adds to this request's entry what its path does not show. */
    static void note(String note) {
        keep(NOTE, note);
    }

    /** Names someone who was not known when the request began. */
    static void actor(String name) {
        keep(ACTOR, name);
    }

    private static void keep(String name, String value) {
        Optional.ofNullable(RequestContextHolder.getRequestAttributes())
                .ifPresent(request -> request.setAttribute(name, value, RequestAttributes.SCOPE_REQUEST));
    }

    void begin(HttpServletRequest request, String actor, String action) {
        // Only the API's own queries are kept: a provider's answer holds a code.
        String query =
                request.getQueryString() == null || !request.getRequestURI().startsWith("/api/")
                        ? ""
                        : SECRET.matcher("?" + request.getQueryString()).replaceAll("…");
        request.setAttribute(
                ENTRY,
                insert(
                        actor,
                        request.getRemoteAddr(),
                        action,
                        request.getMethod() + " " + request.getRequestURI() + query,
                        null));
    }

    /** What the service did as it started. */
    void record(String action, String request) {
        insert("Operator", "", action, request, HttpStatus.OK.value());
    }

    private long insert(String actor, String address, String action, String request, @Nullable Integer status) {
        return jdbc.sql(
                        "insert into audit (at, actor, address, action, request, status) values (now(), ?, ?, ?, left(?, 1000), ?::integer) returning id")
                .param(actor)
                .param(address)
                .param(action)
                .param(request)
                .param(status)
                .query(Long.class)
                .single();
    }

    void end(HttpServletRequest request, HttpServletResponse response) {
        if (request.getAttribute(ENTRY) instanceof Long id) {
            String made = Optional.ofNullable(response.getHeader(HttpHeaders.ETAG))
                    .map(tag -> "Revision " + tag.replaceAll("\\D", ""))
                    .orElse(response.getHeader(HttpHeaders.LOCATION));
            try {
                jdbc.sql("update audit set status = ?, note = ?, actor = coalesce(?, actor) where id = ?")
                        .param(response.getStatus())
                        .param(Objects.toString(request.getAttribute(NOTE), made))
                        .param(request.getAttribute(ACTOR))
                        .param(id)
                        .update();
            } catch (DataAccessException away) {
                LOG.warn("Audit entry {} keeps no outcome, since the database is not reachable", id);
            }
        }
    }

    Paged<AuditEntry> list(AuditQuery query) {
        return new Paging(query.page, query.size)
                .of(
                        jdbc,
                        query.text == null
                                ? "from audit"
                                : "from audit where strpos(lower(concat_ws(' ', actor, action, request, note)), lower(?)) > 0",
                        "id desc",
                        Stream.ofNullable(query.text).toList(),
                        new SimplePropertyRowMapper<>(AuditEntry.class));
    }
}

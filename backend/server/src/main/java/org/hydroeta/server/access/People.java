package org.hydroeta.server.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Paged;
import org.hydroeta.server.api.Paging;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.api.Rows;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** People's accounts and rights. An account is never deleted, so a name in a revision or the audit trail stays one person's. */
@Service
class People {
    public record PersonInput(
            @Field(label = "Role") Role role,

            @Field(label = "Campaigns", max = 1000, when = "role=CONTRACTOR") @Nullable
            List<String> campaigns,

            @Field(label = "Units", max = 5000, when = "role=HISTORIAN") @Nullable
            List<String> units,

            @Field(label = "Disabled", byDefault = "false") boolean disabled) {}

    /**
     * An account.
     *
     * @param singleSignOn whether the provider's groups set its role at each sign-in
     */
    record Person(
            String username,
            Role role,
            List<String> campaigns,
            List<String> units,
            boolean disabled,
            boolean singleSignOn,
            Instant createdAt,
            @Nullable Instant signedInAt) {}

    private static final String FROM = "from (select *, " + Rights.COLUMNS + " from account) account";
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\d._@+'-]{1,90}");

    static final String NAME_RULE = "Use at most 90 letters, digits and . _ @ + ' -, without spaces.";

    private final JdbcClient jdbc;

    People(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    static boolean isName(String username) {
        return NAME.matcher(normal(username)).matches();
    }

    static String normal(String username) {
        return Normalizer.normalize(username.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private static Person person(ResultSet row, int number) throws SQLException {
        Rights rights = Rights.of(row);
        return new Person(
                row.getString("username"),
                rights.role(),
                rights.campaigns(),
                rights.units(),
                row.getBoolean("disabled"),
                row.getString("subject") != null,
                row.getTimestamp("created_at").toInstant(),
                Rows.instant(row, "signed_in_at"));
    }

    Optional<Person> find(String username) {
        return jdbc.sql("select * " + FROM + " where username = ?")
                .param(normal(username))
                .query(People::person)
                .optional();
    }

    Optional<Caller> caller(String username) {
        return find(username)
                .filter(person -> !person.disabled)
                .map(person -> new Caller(person.username, person.role, person.campaigns, person.units));
    }

    Paged<Person> list(Paging paging) {
        return paging.of(jdbc, FROM, "username", List.of(), People::person);
    }

    boolean noneYet() {
        return !jdbc.sql("select exists (select from account)")
                .query(Boolean.class)
                .single();
    }

    /** A new account has no password until its invitation is taken up. */
    @Transactional
    Person put(String username, PersonInput input) {
        String name = normal(username);
        Fields.require(isName(name), "username", NAME_RULE);
        Rights rights = Rights.of(input.role, input.campaigns, input.units);
        rights.grantTo(
                jdbc.sql("""
                insert into account (id, username, role, disabled, created_at) values (?, ?, ?, ?, now())
                on conflict (username) do update set role = excluded.role, disabled = excluded.disabled returning id""")
                        .params(UUID.randomUUID(), name, input.role.name(), input.disabled)
                        .query(UUID.class)
                        .single(),
                jdbc);
        if (input.disabled) {
            signOutEverywhere(name);
            jdbc.sql("delete from invitation where username = ?").param(name).update();
        }
        Audit.note(name + ", " + rights.words() + (input.disabled ? ", disabled" : ""));
        return find(name).orElseThrow();
    }

    /** The account of someone whom the provider vouches for. It never takes over one that has a password. */
    @Transactional
    Person vouchedFor(String subject, String wantedName, Role role) {
        String wanted =
                normal(wantedName).replaceAll("[^\\p{L}\\p{M}\\d._@+'-]", ".").replaceFirst("(?<=.{80}).+", "");
        String free = find(wanted).isEmpty()
                ? wanted
                : wanted + "." + Secrets.hash(subject).substring(0, 6);
        String name = jdbc.sql("update account set role = ? where subject = ? returning username")
                .params(role.name(), subject)
                .query(String.class)
                .optional()
                .orElseGet(() -> jdbc.sql(
                                "insert into account (id, username, role, created_at, subject) values (?, ?, ?, now(), ?) returning username")
                        .params(UUID.randomUUID(), free, role.name(), subject)
                        .query(String.class)
                        .single());
        return find(name).orElseThrow();
    }

    /** A new session, so that an id planted before the sign-in is worth nothing. It holds the name alone: rights are read at each request. */
    void signIn(String username, HttpServletRequest request, HttpServletResponse response) {
        signOut(request);
        jdbc.sql("update account set signed_in_at = now() where username = ?")
                .param(username)
                .update();
        var context =
                new SecurityContextImpl(UsernamePasswordAuthenticationToken.authenticated(username, null, List.of()));
        new HttpSessionSecurityContextRepository().saveContext(context, request, response);
        Audit.actor(username);
    }

    static void signOut(HttpServletRequest request) {
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    }

    void signOutEverywhere(String username) {
        jdbc.sql("delete from spring_session where principal_name = ?")
                .param(username)
                .update();
    }
}

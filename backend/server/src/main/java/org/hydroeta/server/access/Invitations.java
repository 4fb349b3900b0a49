package org.hydroeta.server.access;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** One-time links: to the first account, to a new one, or to a new password. The token follows a #, so no proxy records it. */
@Service
class Invitations {
    /**
     * A link to hand to its person.
     *
     * @param path to put after the service's address
     */
    record Invitation(String path, Instant expiresAt) {}

    private final JdbcClient jdbc;
    private final People people;
    private final Passwords passwords;

    Invitations(JdbcClient jdbc, People people, Passwords passwords) {
        this.jdbc = jdbc;
        this.people = people;
        this.passwords = passwords;
    }

    String newFirstAccountToken() {
        String token = Secrets.random();
        jdbc.sql("insert into first_account_link values (?, now() + interval '24 hours')")
                .param(Secrets.hash(token))
                .update();
        return token;
    }

    @Transactional
    String createFirst(String token, String username, String password) {
        // Deleting every link, and not only this one, makes two that are used at once wait for each other.
        List<@Nullable String> open = jdbc.sql(
                        "delete from first_account_link where expires_at > now() returning token_hash")
                .query(String.class)
                .list();
        if (!open.contains(Secrets.hash(token)) || !people.noneYet()) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN,
                    "This link has been used or has expired. Sign in, or if there is no account yet, start Hydroeta again for a new link.");
        }
        String name = people.put(username, new People.PersonInput(Role.ADMIN, null, null, false))
                .username();
        passwords.set(name, password);
        return name;
    }

    /** It takes the place of the person's earlier link. */
    Invitation invite(String username) {
        People.Person person = people.find(username).orElseThrow(() -> ProblemException.notFound("person", username));
        if (person.disabled() || person.singleSignOn()) {
            throw new ProblemException(
                    HttpStatus.CONFLICT,
                    person.disabled()
                            ? "This account is disabled. Enable it first."
                            : "This person signs in through single sign-on, and has no password here.");
        }
        String token = Secrets.random();
        Instant expiresAt = jdbc.sql("""
                insert into invitation values (?, ?, now() + interval '7 days')
                on conflict (username) do update set token_hash = excluded.token_hash, expires_at = excluded.expires_at returning expires_at""")
                .params(person.username(), Secrets.hash(token))
                .query(Instant.class)
                .single();
        return new Invitation(
                "/invitation#" + token + ":" + URLEncoder.encode(person.username(), StandardCharsets.UTF_8), expiresAt);
    }

    /** Gives the person's name. */
    @Transactional
    String accept(String token, String password) {
        String name = jdbc.sql("delete from invitation where token_hash = ? and expires_at > now() returning username")
                .param(Secrets.hash(token))
                .query(String.class)
                .optional()
                .orElseThrow(() -> new ProblemException(
                        HttpStatus.FORBIDDEN,
                        "This link has been used or has expired. Sign in, or ask an administrator for a new one."));
        passwords.set(name, password);
        return name;
    }
}

package org.hydroeta.server.access;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hydroeta.server.api.ProblemException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.crypto.password.Pbkdf2PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Checks and sets passwords. Guesses are counted in the database, so the limit holds over all instances. */
@Service
class Passwords {
    private static final int MOST_FOR_A_NAME_FROM_AN_ADDRESS = 5;
    private static final int MOST_FOR_A_NAME_OR_AN_ADDRESS = 30;

    /** PBKDF2, because bcrypt stops at 72 bytes: 24 characters of Devanagari. */
    private final PasswordEncoder encoder = new DelegatingPasswordEncoder(
            "pbkdf2-600k",
            Map.of(
                    "pbkdf2-600k",
                    new Pbkdf2PasswordEncoder(
                            "", 16, 600_000, Pbkdf2PasswordEncoder.SecretKeyFactoryAlgorithm.PBKDF2WithHmacSHA256)));

    private final JdbcClient jdbc;
    private final People people;

    Passwords(JdbcClient jdbc, People people) {
        this.jdbc = jdbc;
        this.people = people;
    }

    /** A guess counts as wrong until it has proved right, so that guesses made at once cannot pass the limit. */
    boolean isRight(String username, String password, String address) {
        // The name is hashed, since people type passwords into it.
        String name = Secrets.hash(username);
        jdbc.sql("delete from sign_in_failure where failed_at < now() - interval '15 minutes'")
                .update();
        UUID guess = UUID.randomUUID();
        jdbc.sql("insert into sign_in_failure values (?, ?, ?, now())")
                .params(guess, name, address)
                .update();
        boolean tooMany = jdbc.sql("""
                select count(*) filter (where name_hash = :name and address = :address) > :pair
                    or greatest(count(*) filter (where name_hash = :name), count(*) filter (where address = :address)) > :either
                from sign_in_failure""")
                .params(Map.of(
                        "name",
                        name,
                        "address",
                        address,
                        "pair",
                        MOST_FOR_A_NAME_FROM_AN_ADDRESS,
                        "either",
                        MOST_FOR_A_NAME_OR_AN_ADDRESS))
                .query(Boolean.class)
                .single();
        if (tooMany) {
            jdbc.sql("delete from sign_in_failure where id = ?").param(guess).update();
            throw ProblemException.tooMany(
                    "Too many sign-ins have failed. Wait 15 minutes, or ask an administrator for a new link.", 900);
        }
        Optional<String> hash = jdbc.sql(
                        "select password_hash from account where username = ? and password_hash is not null and not disabled")
                .param(username)
                .query(String.class)
                .optional();
        // An unknown name takes as long as a known one.
        boolean right = hash.isPresent() ? encoder.matches(password, hash.get()) : "".equals(encoder.encode(password));
        if (right) {
            jdbc.sql("delete from sign_in_failure where name_hash = ? and address = ?")
                    .params(name, address)
                    .update();
        }
        return right;
    }

    @Transactional
    void set(String username, String password) {
        jdbc.sql("update account set password_hash = ? where username = ?")
                .params(requireNonNull(encoder.encode(password)), username)
                .update();
        jdbc.sql("delete from sign_in_failure where name_hash = ?")
                .param(Secrets.hash(username))
                .update();
        people.signOutEverywhere(username);
    }
}

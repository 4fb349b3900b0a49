package org.hydroeta.server.access;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.hydroeta.server.api.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** People's accounts, and the one-time link that makes the first. */
@Service
class Accounts implements UserDetailsService {

    private final AccountRepository repository;
    private final PasswordEncoder passwords;
    private final JdbcClient jdbc;

    Accounts(AccountRepository repository, PasswordEncoder passwords, JdbcClient jdbc) {
        this.repository = repository;
        this.passwords = passwords;
        this.jdbc = jdbc;
    }

    @Override
    public UserDetails loadUserByUsername(String username) {
        AccountRow account = repository
                .findByUsername(normal(username))
                .orElseThrow(() -> new UsernameNotFoundException("No such account"));
        return User.withUsername(account.username)
                .password(account.passwordHash)
                .roles(account.role.name())
                .build();
    }

    boolean noneYet() {
        return repository.count() == 0;
    }

    String newFirstAccountToken() {
        String token = Secrets.random();
        jdbc.sql("insert into first_account_link values (?, now() + interval '24 hours')")
                .param(Secrets.hash(token))
                .update();
        return token;
    }

    @Transactional
    void createFirst(String token, String username, String password) {
        // Deleting every link, and not only this one, makes two that are used at once wait for each other.
        List<@Nullable String> open = jdbc.sql(
                        "delete from first_account_link where expires_at > now() returning token_hash")
                .query(String.class)
                .list();
        if (!open.contains(Secrets.hash(token)) || !noneYet()) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN,
                    "This link has been used or has expired. Sign in, or if there is no account yet, start Hydroeta again for a new link.");
        }
        repository.save(new AccountRow(normal(username), requireNonNull(passwords.encode(password)), Role.ADMIN));
    }

    private static String normal(String username) {
        return username.strip().toLowerCase(Locale.ROOT);
    }
}

package org.hydroeta.server.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.database.StartupException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** Accepts a stored token, or {@code HYDROETA_ADMIN_TOKEN}. */
final class TokenFilter extends OncePerRequestFilter {
    /** InfluxDB's clients say Token. */
    private static final Pattern SCHEME = Pattern.compile("(?i)^(Bearer|Token) ");

    private static final int SHORTEST = 16;
    private static final Caller ADMIN = new Caller("Admin token", Role.ADMIN, List.of(), List.of());

    private final Tokens tokens;
    private final @Nullable String adminHash;

    TokenFilter(Tokens tokens, String adminToken) {
        if (!adminToken.isBlank() && adminToken.strip().length() < SHORTEST) {
            throw new StartupException(
                    "HYDROETA_ADMIN_TOKEN is short enough to be guessed.",
                    "Give it at least " + SHORTEST + " random characters, as from: openssl rand -hex 24");
        }
        this.tokens = tokens;
        adminHash = adminToken.isBlank() ? null : Secrets.hash(adminToken.strip());
    }

    static boolean bearsToken(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && SCHEME.matcher(header).find();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // Hashes are compared, so the time taken says nothing about the token.
        String hash = Secrets.hash(SCHEME.matcher(request.getHeader(HttpHeaders.AUTHORIZATION))
                .replaceFirst("")
                .strip());
        (hash.equals(adminHash) ? Optional.of(ADMIN) : tokens.bearerOf(hash)).ifPresent(caller -> {
            var bearer = UsernamePasswordAuthenticationToken.authenticated(
                    caller.name(), null, AuthorityUtils.createAuthorityList("ROLE_" + caller.role()));
            bearer.setDetails(caller);
            SecurityContextHolder.setContext(new SecurityContextImpl(bearer));
        });
        chain.doFilter(request, response);
    }
}

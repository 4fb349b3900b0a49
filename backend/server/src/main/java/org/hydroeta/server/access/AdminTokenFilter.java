package org.hydroeta.server.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.hydroeta.server.database.StartupException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** Accepts {@code HYDROETA_ADMIN_TOKEN} as a bearer token. */
final class AdminTokenFilter extends OncePerRequestFilter {

    /** InfluxDB's clients say Token. */
    private static final Pattern SCHEME = Pattern.compile("(?i)^(Bearer|Token) ");

    private static final int SHORTEST = 16;

    private final @Nullable String tokenHash;

    AdminTokenFilter(String token) {
        if (!token.isBlank() && token.strip().length() < SHORTEST) {
            throw new StartupException(
                    "HYDROETA_ADMIN_TOKEN is short enough to be guessed.",
                    "Give it at least " + SHORTEST + " random characters, as from: openssl rand -hex 24");
        }
        tokenHash = token.isBlank() ? null : Secrets.hash(token.strip());
    }

    static boolean bearsToken(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && SCHEME.matcher(header).find();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // Hashes are compared, so the time taken says nothing about the token.
        String given = SCHEME.matcher(request.getHeader(HttpHeaders.AUTHORIZATION))
                .replaceFirst("")
                .strip();
        if (Secrets.hash(given).equals(tokenHash)) {
            var rights = AuthorityUtils.createAuthorityList("ROLE_" + Role.ADMIN);
            SecurityContextHolder.setContext(new SecurityContextImpl(
                    UsernamePasswordAuthenticationToken.authenticated("Admin token", null, rights)));
        }
        chain.doFilter(request, response);
    }
}

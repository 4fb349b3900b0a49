package org.hydroeta.server.access;

import jakarta.servlet.DispatcherType;
import org.hydroeta.server.api.Role;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.session.autoconfigure.DefaultCookieSerializerCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.CrossOriginOpenerPolicyHeaderWriter.CrossOriginOpenerPolicy;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Everything is closed to strangers, except health, the sign-in pages with their assets, and the API's description. {@link Gate} applies the roles. */
@Configuration
class SecurityConfiguration {
    /** Styles may be inline, since the charts and the report carry their own. Scripts may not. */
    private static final String CONTENT_POLICY =
            "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self'; frame-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'self'";

    /** A request with a token never uses the session cookie, so it needs no CSRF token. */
    @Bean
    @Order(1)
    SecurityFilterChain programs(
            HttpSecurity http, Refusals refusals, Tokens tokens, @Value("${hydroeta.admin-token:}") String adminToken) {
        return closed(http, refusals)
                .securityMatcher(TokenFilter::bearsToken)
                .csrf(csrf -> csrf.disable())
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(new TokenFilter(tokens, adminToken), AnonymousAuthenticationFilter.class)
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain browsers(HttpSecurity http, Refusals refusals, SingleSignOn singleSignOn) {
        return singleSignOn
                .addTo(closed(http, refusals))
                .csrf(csrf -> csrf.spa())
                .build();
    }

    /** Base64 would let a damaged cookie decode to bytes that the database refuses. */
    @Bean
    DefaultCookieSerializerCustomizer plainSessionIds() {
        return cookies -> cookies.setUseBase64Encoding(false);
    }

    private static HttpSecurity closed(HttpSecurity http, Refusals refusals) {
        return http.authorizeHttpRequests(rules -> rules.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(
                                "/actuator/health/**",
                                "/v3/api-docs",
                                "/sign-in",
                                "/first-account",
                                "/invitation",
                                "/assets/**",
                                SessionController.SIGN_IN_METHODS)
                        .permitAll()
                        .requestMatchers(HttpMethod.POST, SessionController.DOORS.toArray(String[]::new))
                        .permitAll()
                        // Only a token carries its role here.
                        .requestMatchers("/actuator/**")
                        .hasAnyRole(Role.ADMIN.name(), Role.ENGINEER.name(), Role.VIEWER.name())
                        .anyRequest()
                        .authenticated())
                .exceptionHandling(
                        handling -> handling.authenticationEntryPoint(refusals).accessDeniedHandler(refusals))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER))
                        .crossOriginOpenerPolicy(opener -> opener.policy(CrossOriginOpenerPolicy.SAME_ORIGIN))
                        .permissionsPolicyHeader(
                                permissions -> permissions.policy("camera=(), microphone=(), geolocation=()")))
                .requestCache(cache -> cache.disable())
                .logout(logout -> logout.disable());
    }
}

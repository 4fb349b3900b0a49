package org.hydroeta.server.access;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.Role;
import org.hydroeta.server.database.StartupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.SupplierClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.context.NullSecurityContextRepository;
import org.springframework.stereotype.Component;

/** Sign-in through an OpenID Connect provider, whose groups give the role. */
@Component
@EnableConfigurationProperties(SingleSignOn.Settings.class)
class SingleSignOn {
    static final String PATH = "/oauth2/authorization/sso";

    /** {@code groups} holds each role's. */
    @ConfigurationProperties("hydroeta.sso")
    record Settings(
            @DefaultValue("") String issuer,
            @DefaultValue("") String clientId,
            @DefaultValue("") String clientSecret,
            @DefaultValue({"openid", "profile", "email"}) List<String> scopes,
            @DefaultValue("groups") String claim,
            @DefaultValue Map<Role, List<String>> groups) {
        @Override
        public String toString() {
            return issuer;
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(SingleSignOn.class);

    private final Settings settings;
    private final People people;
    private final Audit audit;

    SingleSignOn(Settings settings, People people, Audit audit) {
        this.settings = settings;
        this.people = people;
        this.audit = audit;
        if (isOn() && (settings.clientId.isBlank() || settings.clientSecret.isBlank() || settings.groups.isEmpty())) {
            throw new StartupException(
                    "Single sign-on is only partly set up.",
                    "Set HYDROETA_SSO_CLIENT_ID, HYDROETA_SSO_CLIENT_SECRET and a role's groups, such as HYDROETA_SSO_GROUPS_ENGINEER.");
        }
    }

    boolean isOn() {
        return !settings.issuer.isBlank();
    }

    HttpSecurity addTo(HttpSecurity http) {
        // The provider is asked at the first sign-in, so the service starts while it is away.
        var provider = new SupplierClientRegistrationRepository(() ->
                new InMemoryClientRegistrationRepository(ClientRegistrations.fromOidcIssuerLocation(settings.issuer)
                        .registrationId("sso")
                        .clientId(settings.clientId)
                        .clientSecret(settings.clientSecret)
                        .scope(settings.scopes)
                        .build()));
        return !isOn()
                ? http
                : http.oauth2Login(login -> login.clientRegistrationRepository(provider)
                        .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                        .securityContextRepository(new NullSecurityContextRepository())
                        .loginPage("/sign-in")
                        .successHandler(this::admit)
                        .failureHandler((request, response, failure) -> {
                            LOG.warn("Single sign-on failed: {}", Quotes.of(String.valueOf(failure.getMessage())));
                            leadTo("/sign-in?refused=provider", response);
                        }));
    }

    private void admit(HttpServletRequest request, HttpServletResponse response, Authentication vouched) {
        var user = (OidcUser) requireNonNull(vouched.getPrincipal());
        String name = Stream.of(user.getPreferredUsername(), user.getEmail(), user.getSubject())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        Object claimed = user.getClaims().get(settings.claim);
        List<String> groups = claimed instanceof Collection<?> many
                ? many.stream().map(String::valueOf).toList()
                : Stream.ofNullable(claimed).map(String::valueOf).toList();
        audit.begin(request, Quotes.of(name), "Sign in by single sign-on");
        People.signOut(request);
        Optional<People.Person> admitted = Arrays.stream(Role.values())
                .filter(role -> !Collections.disjoint(settings.groups.getOrDefault(role, List.of()), groups))
                .findFirst()
                .map(role -> people.vouchedFor(settings.issuer + " " + user.getSubject(), name, role))
                .filter(person -> !person.disabled());
        admitted.ifPresent(person -> people.signIn(person.username(), request, response));
        Audit.note(admitted.map(person -> "As " + person.role())
                .orElse("Refused: disabled, or in no group that has a role"));
        leadTo(admitted.isPresent() ? "/" : "/sign-in?refused=role", response);
        audit.end(request, response);
    }

    private static void leadTo(String path, HttpServletResponse response) {
        response.setStatus(HttpStatus.FOUND.value());
        response.setHeader(HttpHeaders.LOCATION, path);
    }
}

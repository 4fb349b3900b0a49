package org.hydroeta.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.function.UnaryOperator;

/** An OpenID Connect provider on loopback. A code is the ID token itself. */
public final class IdentityProvider {
    public static final IdentityProvider SHARED = new IdentityProvider();

    private final HttpServer server;
    private final RSAKey key;

    private IdentityProvider() {
        try {
            key = newKey();
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException | JOSEException failure) {
            throw new IllegalStateException(failure);
        }
        serve("/.well-known/openid-configuration", form -> """
                {"issuer": "%1$s", "authorization_endpoint": "%1$s/authorize", "token_endpoint": "%1$s/token", "jwks_uri": "%1$s/keys",
                 "subject_types_supported": ["public"], "response_types_supported": ["code"], "id_token_signing_alg_values_supported": ["RS256"]}""".formatted(issuer()));
        serve("/keys", form -> new JWKSet(key).toString());
        serve(
                "/token",
                form -> "{\"access_token\": \"a\", \"token_type\": \"Bearer\", \"id_token\": \""
                        + parameter("?" + form, "code") + "\"}");
        server.start();
    }

    private static RSAKey newKey() throws JOSEException {
        return new RSAKeyGenerator(2048).keyID("key").generate();
    }

    private void serve(String path, UnaryOperator<String> answer) {
        server.createContext(path, exchange -> {
            byte[] body = answer.apply(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8))
                    .getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(body);
            }
        });
    }

    public String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static String parameter(String address, String name) {
        return address.replaceFirst(".*[?&]" + name + "=([^&]*).*", "$1");
    }

    /** Takes a browser through the whole flow, and gives the page that it ends on. */
    public String signIn(Client browser, String subject, String name, List<String> groups, boolean forged)
            throws JOSEException {
        String asked = browser.get(browser.get("sign-in-methods").string("/singleSignOnPath"))
                .expect(302)
                .header("Location");
        assertThat(asked).startsWith(issuer() + "/authorize").contains("code_challenge=");
        var token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("key").build(),
                new JWTClaimsSet.Builder()
                        .issuer(issuer())
                        .subject(subject)
                        .audience("hydroeta")
                        .issueTime(new Date())
                        .expirationTime(Date.from(Instant.now().plusSeconds(60)))
                        .claim("nonce", parameter(asked, "nonce"))
                        .claim("preferred_username", name)
                        .claim("groups", groups)
                        .build());
        token.sign(new RSASSASigner(forged ? newKey() : key));
        return browser.get("/login/oauth2/code/sso?code=" + token.serialize() + "&state=" + parameter(asked, "state"))
                .expect(302)
                .header("Location");
    }
}

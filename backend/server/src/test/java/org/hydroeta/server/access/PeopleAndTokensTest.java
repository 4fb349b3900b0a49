package org.hydroeta.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hydroeta.server.Client;
import org.hydroeta.server.IdentityProvider;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class PeopleAndTokensTest extends ServiceTest {
    @Autowired
    private JdbcClient jdbc;

    private Client.Answer signIn(Client browser, String password) {
        return browser.post("session", json("{}").put("username", key).put("password", password));
    }

    @Test
    void aTokenIsShownOnceKeptHashedAndEndsByTimeOrRevocation() {
        Client.Answer made = api.post(
                        "tokens",
                        json("{'role': 'VIEWER', 'expiresAt': '2190-01-01T00:00:00Z'}")
                                .put("name", key))
                .expect(201);
        Client bearer = stranger.with("Authorization", "Bearer " + made.string("/token"));
        bearer.get(unit).expect(200);
        assertThat(api.get("tokens").json().at("/items/0").toString())
                .contains(key, "lastUsedAt")
                .doesNotContain(made.string("/token"));
        assertThat(jdbc.sql("select token::text from token union all select audit::text from audit")
                        .query(String.class)
                        .list())
                .noneMatch(row -> row.contains(made.string("/token")));
        jdbc.sql("update token set expires_at = now() where name = ?")
                .param(key)
                .update();
        bearer.get(unit).expect(401);
        jdbc.sql("update token set expires_at = null where name = ?").param(key).update();
        api.delete("tokens/" + made.string("/id")).expect(204);
        bearer.get(unit).expect(401);
        api.post("tokens", json("{'name': 'a', 'role': 'HISTORIAN', 'units': ['nowhere']}"))
                .refuses("units", "nowhere");
    }

    @Test
    void rightsChangeAtOnceAndANewPasswordEndsOtherSessions() {
        Client person = api.invite(key, "{'role': 'ADMIN'}");
        person.put("people/" + key, json("{'role': 'VIEWER'}")).refuses("role", "lock yourself out");
        api.put("people/" + key, json("{'role': 'VIEWER'}")).expect(200);
        person.delete(unit).expect(403);
        Client elsewhere = Client.browser(port);
        signIn(elsewhere, Client.PASSWORD).expect(200);
        person.post(
                        "session/password",
                        json("{'newPassword': 'quite another password'}").put("password", Client.PASSWORD))
                .expect(200);
        elsewhere.get(unit).expect(401);
        person.get(unit).expect(200);
        api.put("people/" + key, json("{'role': 'VIEWER', 'disabled': true}")).expect(200);
        person.get(unit).expect(401);
        signIn(person, "quite another password").expect(401);
    }

    @Test
    void fiveWrongPasswordsLockTheNameUntilALinkThatWorksOnceSetsANewOne() {
        api.invite(key, "{'role': 'VIEWER'}");
        Client browser = Client.browser(port);
        IntStream.range(0, 5).forEach(i -> signIn(browser, "a guess").expect(401));
        assertThat(signIn(browser, Client.PASSWORD).expect(429).header("Retry-After"))
                .isEqualTo("900");
        var acceptance = json("{'password': 'quite another password'}")
                .put(
                        "token",
                        api.post("people/" + key + "/invitation", "")
                                .string("/path")
                                .replaceAll(".*#|:.*", ""));
        browser.post("invitation", acceptance).expect(200);
        browser.post("invitation", acceptance).expect(403);
        signIn(browser, "quite another password").expect(200);
    }

    @Test
    void theProvidersGroupsGiveTheRoleAndItsNamesTakeOverNoAccount() throws JOSEException {
        api.invite(key, "{'role': 'ADMIN'}");
        Client browser = Client.browser(port);
        assertThat(IdentityProvider.SHARED.signIn(browser, key, key, List.of("design"), true))
                .endsWith("refused=provider");
        assertThat(IdentityProvider.SHARED.signIn(browser, key, key, List.of("canteen"), false))
                .endsWith("refused=role");
        browser.get("session").expect(401);
        assertThat(IdentityProvider.SHARED.signIn(browser, key, key, List.of("staff", "design"), false))
                .isEqualTo("/");
        String name = browser.get("session").expect(200).string("/username");
        assertThat(List.of(name, browser.get("session").string("/role")))
                .doesNotContain(key)
                .contains("ENGINEER");
        IdentityProvider.SHARED.signIn(browser, key, "renamed", List.of("staff"), false);
        assertThat(browser.get("session").text()).contains(name, "VIEWER");
        api.put("people/" + name, json("{'role': 'VIEWER', 'disabled': true}")).expect(200);
        assertThat(IdentityProvider.SHARED.signIn(browser, key, key, List.of("staff"), false))
                .endsWith("refused=role");
    }

    @Test
    void changesAndRefusalsAreInATrailThatTheDatabaseKeeps() {
        api.invite(key, "{'role': 'VIEWER'}").delete(unit).expect(403);
        await().untilAsserted(() -> assertThat(api.get("audit?text=" + unit).json().get("items").values().stream()
                        .map(entry -> entry.path("actor").asString() + " "
                                + entry.path("status").asInt(0)))
                .containsExactly(key + " 403", "Admin token 201"));
        for (String edit : List.of("delete from audit", "truncate audit", "update audit set actor = 'another'")) {
            assertThatThrownBy(() -> jdbc.sql(edit).update()).hasMessageContaining("cannot be edited");
        }
    }

    @Test
    void theTrailTellsTokensOfOneNameApartAndKeepsNoSecret() {
        var rights = json("{'name': 'Telegraf', 'role': 'HISTORIAN', 'units': ['" + key + "']}");
        for (int i = 0; i < 2; i++) {
            Client.Answer made = api.post("tokens", rights).expect(201);
            Client historian = stranger.with("Authorization", "Token " + made.string("/token"));
            for (String query : List.of("?dryRun=true", "", "", "?p=a-password&x=" + made.string("/token"))) {
                historian.post(history + query, "time,MW\n2025-01-01T00:00Z,50");
            }
            assertThat(api.get("audit?text=token+" + made.string("/id").substring(0, 8))
                            .json()
                            .findValuesAsString("request"))
                    .map(request -> request.replaceFirst(".*/", ""))
                    .containsExactly("history?p=…&x=…", "history", "history?dryRun=true");
        }
    }

    @Test
    void oneCallersStalledUploadsLeaveRoomForAnothers() throws IOException {
        String token =
                api.post("tokens", json("{'name': 'Slow', 'role': 'ENGINEER'}")).string("/token");
        var stalled = new ArrayList<Socket>();
        try {
            for (int i = 0; i < 3; i++) {
                stalled.add(new Socket(InetAddress.getLoopbackAddress(), port));
                stalled.get(i)
                        .getOutputStream()
                        .write(("PUT /api/v1/" + unit + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + token
                                        + "\r\nContent-Type: application/json\r\nContent-Length: 2000000\r\n\r\n{")
                                .getBytes(StandardCharsets.UTF_8));
            }
            await().until(() -> api.get("audit?text=" + unit).number("/total") >= 3);
            api.put(unit, nameplate() + " ".repeat(2_000_000)).expect(200);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    void aDamagedCookieAnOddPathAndAnEndlessExpiryAreNoFailures() {
        stranger.with("Cookie", "HYDROETA_SESSION=AAAA").get("session").expect(401);
        assertThat(api.get("plants/a;b").expect(400).string("/detail")).contains("not allowed");
        api.post("tokens", json("{'name': 'Far', 'role': 'VIEWER', 'expiresAt': '9999-12-31T23:59:59-05:00'}"))
                .refuses("expiresAt", "Leave it out");
    }

    @Test
    void limitsAnswerWithAProblemAndPagesCarryTheirPolicy() {
        api.put(unit, "[".repeat(40)).expect(400);
        api.put(unit, "[" + "{},".repeat(1_000_000) + "{}]").expect(400);
        api.put(unit, " ".repeat(9 << 20)).expect(413);
        api.get(history + "/trend?from=2025-01-01T00:00:00Z&to=2026-01-01T00:00:00Z&buckets=5001")
                .refuses("buckets", "5000");
        api.put(
                        unit + "/feed",
                        "{\"signals\": [" + "{\"field\": \"a\", \"measures\": \"MW\"},".repeat(20)
                                + "{\"field\": \"a\", \"measures\": \"MW\"}]}")
                .refuses("signals", "20");
        assertThat(stranger.get("/actuator/health").header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';");
    }
}

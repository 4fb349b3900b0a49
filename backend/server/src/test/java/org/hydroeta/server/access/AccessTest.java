package org.hydroeta.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.CookieManager;
import java.net.http.HttpClient;
import java.util.Map;
import org.hydroeta.server.Client;
import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.hydroeta.server.database.StartupException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class AccessTest extends ServiceTest {

    private static final String PASSWORD = "एक लंबा और अच्छा पासवर्ड जो बहत्तर बाइट से लंबा है";

    @Autowired
    private Invitations invitations;

    @Autowired
    private JdbcClient jdbc;

    @Test
    void healthIsOpenAndAPageLeadsToSignIn() {
        stranger.get("/actuator/health").expect(200);
        assertThat(stranger.get("/units/a?b=c").expect(302).header("Location"))
                .endsWith("/sign-in?next=%2Funits%2Fa%3Fb%3Dc");
    }

    @Test
    void aShortAdminTokenStopsTheStart() {
        assertThatThrownBy(() -> new TokenFilter(new Tokens(jdbc), "admin"))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining("HYDROETA_ADMIN_TOKEN");
    }

    @Test
    void theFirstAccountLinkWorksOnceAndItsSessionNeedsTheCsrfToken() {
        jdbc.sql("delete from invitation; delete from account").update();
        var cookies = new CookieManager();
        var forged = new Client(HttpClient.newBuilder().cookieHandler(cookies).build(), port, Map.of());
        forged.get("session").expect(401);
        Client browser = forged.with(
                "X-XSRF-TOKEN",
                cookies.getCookieStore().getCookies().stream()
                        .filter(cookie -> cookie.getName().equals("XSRF-TOKEN"))
                        .findFirst()
                        .orElseThrow()
                        .getValue());
        var signIn = json("{'username': 'Engineer'}").put("password", PASSWORD);
        var account = signIn.deepCopy().put("token", invitations.newFirstAccountToken());

        browser.post("first-account", account.deepCopy().put("token", "guessed"))
                .expect(403);
        browser.post("first-account", account.deepCopy().put("password", "short"))
                .refuses("password", "at least 12");
        Answer created = browser.post("first-account", account).expect(201);
        assertThat(created.response().headers().allValues("Set-Cookie"))
                .anyMatch(cookie -> cookie.contains("HYDROETA_SESSION") && cookie.contains("HttpOnly"));
        browser.post("first-account", account.put("username", "second")).expect(403);
        assertThat(jdbc.sql("select password_hash from account")
                        .query(String.class)
                        .single())
                .startsWith("{pbkdf2");

        forged.delete(unit).expect(403);
        assertThat(browser.get("session").string("/username")).isEqualTo("engineer");
        browser.delete("session").expect(204);
        browser.get(unit).expect(401);
        browser.post("session", signIn.deepCopy().put("password", PASSWORD + "!"))
                .expect(401);
        forged.post("session", signIn).expect(403);
        browser.post("session", signIn).expect(200);
        browser.delete(unit).expect(204);
    }
}

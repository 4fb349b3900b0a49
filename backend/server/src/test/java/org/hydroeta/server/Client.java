package org.hydroeta.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A real HTTP client of the service under test. A path without a leading slash is under /api/v1. */
public record Client(HttpClient http, int port, Map<String, String> headers) {

    public static final String PASSWORD = "a password for the tests";

    public record Answer(int status, String text, HttpResponse<byte[]> response) {

        public byte[] bytes() {
            return response.body();
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(text);
        }

        public double number(String pointer) {
            assertThat(json().at(pointer).isNumber())
                    .as("a number at %s in %.500s", pointer, text)
                    .isTrue();
            return json().at(pointer).asDouble();
        }

        public String string(String pointer) {
            return json().at(pointer).asString();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public Answer expect(int expected) {
            assertThat(status).as("%.1000s", text).isEqualTo(expected);
            return this;
        }

        /** Asserts a problem that names the field, and says each of these things about it. */
        public void refuses(String field, String... words) {
            expect(422);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(json().get("errors").values()).as(text).anySatisfy(fault -> {
                assertThat(fault.get("field").asString()).isEqualTo(field);
                assertThat(fault.get("message").asString()).contains(words);
            });
        }
    }

    public Client with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(http, port, more);
    }

    public Answer get(String path) {
        return send("GET", path, new byte[0]);
    }

    public Answer delete(String path) {
        return send("DELETE", path, new byte[0]);
    }

    public Answer put(String path, Object body) {
        return send("PUT", path, body.toString().getBytes(UTF_8));
    }

    public Answer post(String path, Object body) {
        return send(
                "POST",
                path,
                body instanceof byte[] bytes ? bytes : body.toString().getBytes(UTF_8));
    }

    public Answer send(String method, String path, byte[] body) {
        var request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + port + (path.startsWith("/") ? "" : "/api/v1/") + path))
                .timeout(Duration.ofMinutes(2))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .header("Content-Type", "application/json");
        headers.forEach(request::setHeader);
        HttpResponse<byte[]> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        return new Answer(response.statusCode(), new String(response.body(), UTF_8), response);
    }

    /** With cookies and the CSRF token, as a page has them. */
    public static Client browser(int port) {
        var cookies = new CookieManager();
        var browser = new Client(
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .cookieHandler(cookies)
                        .build(),
                port,
                Map.of());
        browser.get("sign-in-methods");
        return browser.with(
                "X-XSRF-TOKEN",
                cookies.getCookieStore().getCookies().stream()
                        .filter(cookie -> cookie.getName().equals("XSRF-TOKEN"))
                        .findFirst()
                        .orElseThrow()
                        .getValue());
    }

    /** A person whom this administrator invites, signed in. */
    public Client invite(String username, String rights) {
        put("people/" + username, rights.replace('\'', '"')).expect(201);
        String token = post("people/" + username + "/invitation", "")
                .expect(201)
                .string("/path")
                .replaceAll(".*#|:.*", "");
        Client person = browser(port);
        person.post("invitation", "{\"token\": \"" + token + "\", \"password\": \"" + PASSWORD + "\"}")
                .expect(200);
        return person;
    }
}

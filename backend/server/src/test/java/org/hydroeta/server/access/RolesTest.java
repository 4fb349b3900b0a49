package org.hydroeta.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.hydroeta.server.Client;
import org.hydroeta.server.ServiceTest;
import org.hydroeta.server.api.Allowed;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class RolesTest extends ServiceTest {
    /** Who may use each route, by the roles' initials; a small letter is for its own campaign or unit only, and * is anyone. The first match counts. */
    private static final String RULES = """
            POST /(session|first-account|invitation)|GET /sign-in-methods => *
            (GET|DELETE) /session|POST /session/password => AEVCH
            [A-Z]+ /(people|tokens|audit|backup)(/.*)? => A
            [A-Z]+ /calculations/.*|POST /(tables|steady-windows) => AEVC
            GET /(campaigns|jobs/.job.) => AEVC
            GET /campaigns/.+|POST /campaigns/.campaign./reports/check => AEVc
            PUT /campaigns/.campaign./(instruments|tests/.test.)|POST /campaigns/.campaign./(workbook|attachments|evaluations) => AEc
            POST /api/v2/write => AEH
            POST /units/.unit./history => AEh
            GET /units/.unit./feed => AEVh
            GET /(fleet|demo|plants|units|analyses|comparisons|studies|replays)(/.*)? => AEV
            (PUT|POST|DELETE) /(demo|plants|units|campaigns|jobs)(/.*)? => AE""";

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mappings;

    private String rights(String role) {
        return "{'role': '" + role + "'"
                + (role.equals("CONTRACTOR")
                        ? ", 'campaigns': ['" + key + "']"
                        : role.equals("HISTORIAN") ? ", 'units': ['" + key + "']" : "")
                + "}";
    }

    private Client token(String role) {
        return stranger.with(
                "Authorization",
                "Bearer "
                        + api.post("tokens", json(rights(role)).put("name", role + key))
                                .expect(201)
                                .string("/token"));
    }

    private void campaign(String name) {
        api.put(
                        "campaigns/" + name,
                        json("{'title': 'Test', 'reason': 'COMMISSIONING'}").put("unit", key))
                .expect(201);
    }

    private static String rolesOf(String route) {
        return RULES.lines()
                .filter(rule -> route.matches(rule.split(" => ")[0]))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No rule is stated for " + route))
                .split(" => ")[1];
    }

    /** Objects other than the contractor's and historian's own do not exist, so that an allowed call changes nothing. */
    private int status(Client client, String route, boolean own) {
        String path = route.split(" ")[1]
                .replaceAll("\\{(campaign|unit)}", own ? key : "other")
                .replaceAll("\\{\\w+}", UUID.randomUUID().toString());
        return client.send(route.split(" ")[0], path.startsWith("/api/") ? path : path.substring(1), new byte[0])
                .status();
    }

    @Test
    void everyRouteIsTriedWithEveryRoleAsAPersonAndAsAToken() {
        campaign(key);
        var routes = new ArrayList<String>();
        mappings.getHandlerMethods()
                .forEach((mapping, handler) -> mapping.getPatternValues().stream()
                        .filter(path -> path.startsWith("/api/"))
                        .forEach(path -> {
                            assertThat(handler.hasMethodAnnotation(Allowed.class))
                                    .as(path)
                                    .isTrue();
                            mapping.getMethodsCondition()
                                    .getMethods()
                                    .forEach(method -> routes.add(method + " " + path.replace("/api/v1", "")));
                        }));
        assertThat(routes).hasSizeGreaterThan(100);
        routes.sort(Comparator.comparing("DELETE /session"::equals));
        routes.removeIf(route -> rolesOf(route).equals("*"));
        for (Client client : List.of(stranger, stranger.with("Authorization", "Bearer not-a-token-at-all"))) {
            routes.forEach(
                    route -> assertThat(status(client, route, true)).as(route).isEqualTo(401));
        }
        for (String role : List.of("ADMIN", "ENGINEER", "VIEWER", "CONTRACTOR", "HISTORIAN")) {
            for (Client client : List.of(token(role), api.invite(role + key, rights(role)))) {
                for (String route : routes) {
                    boolean always = rolesOf(route).contains(role.substring(0, 1));
                    // Other tests need the demo.
                    if (!always || !route.equals("DELETE /demo")) {
                        assertThat(status(client, route, false))
                                .as("%s, %s", role, route)
                                .matches(status ->
                                        always ? status != 401 && status != 403 && status < 500 : status == 403);
                    }
                    if (!always) {
                        assertThat(status(client, route, true) != 403)
                                .as("%s on its own, %s", role, route)
                                .isEqualTo(rolesOf(route)
                                        .contains(role.substring(0, 1).toLowerCase(Locale.ROOT)));
                    }
                }
            }
        }
    }

    @Test
    void aContractorCannotTurnATestIntoAnother() {
        campaign(key);
        String path = "campaigns/" + key + "/tests/turbine";
        var test = json("{'method': 'turbine-efficiency'}");
        test.set(
                "input",
                api.get("calculations/turbine-efficiency/example").json().get("input"));
        api.put(path, test).expect(201);
        Client contractor = token("CONTRACTOR");
        contractor.put(path, test.deepCopy().put("ofUnit", "Unit 2")).expect(403);
        var weir = json("{'method': 'weir'}");
        weir.set("input", api.get("calculations/weir/example").json().get("input"));
        contractor.put(path, weir).expect(403);
        assertThat(contractor
                        .put(path, test.put("fullOpening", true))
                        .expect(200)
                        .number("/revision"))
                .isEqualTo(2);
        api.put(path, weir).expect(200);
    }

    @Test
    void listsJobsResultsAndFeedsCarryTheRightsOfWhatTheyBelongTo() {
        campaign(key);
        campaign("rival-" + key);
        Client contractor = token("CONTRACTOR");
        assertThat(contractor.get("campaigns").number("/total")).isEqualTo(1);
        String own = api.post("campaigns/" + key + "/evaluations", "{}").string("/id");
        String rival = api.post("campaigns/rival-" + key + "/evaluations", "{}").string("/id");
        contractor.get("jobs/" + own).expect(200);
        contractor.get("jobs/" + rival).expect(403);
        contractor.get(awaitJob(own, "SUCCEEDED").string("/resultUrl")).expect(200);
        String result = awaitJob(rival, "SUCCEEDED").string("/resultUrl");
        contractor.get(result).expect(403);
        String file = api.post("campaigns/rival-" + key + "/attachments?name=a", "text")
                .string("/id");
        for (String path : List.of("", "/report", "/inputs.json")) {
            contractor.get(result.replace("rival-", "") + path).expect(404);
        }
        contractor.get("campaigns/" + key + "/attachments/" + file).expect(404);
        api.delete("campaigns/" + key).expect(204);
        campaign(key);
        contractor.get("campaigns/" + key).expect(403);

        Client historian = token("HISTORIAN");
        String line = "g,unit=" + key + " activePowerMw=50 1735689600\n";
        historian
                .post("/api/v2/write?precision=s", line + line.replace(key, "demo-sister"))
                .expect(403);
        assertThat(api.get(history + "/extent").number("/samples")).isZero();
        historian.post("/api/v2/write?precision=s", line).expect(204);
        historian.get("/actuator/prometheus").expect(403);
        stranger.get("/actuator/prometheus").expect(401);
    }
}

package org.hydroeta.server;

import static org.awaitility.Awaitility.await;

import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.hydroeta.server.Client.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The whole service on PostgreSQL, started once. Each test has a plant and a unit of its own. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "hydroeta.admin-token=" + ServiceTest.TOKEN,
            "hydroeta.demo=true",
            "hydroeta.sso.client-id=hydroeta",
            "hydroeta.sso.client-secret=secret",
            "hydroeta.sso.groups.engineer=plant,design",
            "hydroeta.sso.groups.viewer=staff"
        })
@Import(ScriptedJobs.class)
public abstract class ServiceTest {

    protected static final String TOKEN = "a-token-for-the-tests-only";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @LocalServerPort
    protected int port;

    protected Client api;
    protected Client stranger;
    protected final String key = UUID.randomUUID().toString();
    protected final String unit = "units/" + key;
    protected final String history = unit + "/history";

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry settings) {
        settings.add("hydroeta.sso.issuer", IdentityProvider.SHARED::issuer);
        settings.add("spring.datasource.url", TestDatabase.SHARED::url);
        settings.add("spring.datasource.username", TestDatabase.SHARED::username);
        settings.add("spring.datasource.password", TestDatabase.SHARED::password);
    }

    @BeforeEach
    void createUnit() {
        stranger = new Client(HTTP, port, Map.of());
        api = stranger.with("Authorization", "Bearer " + TOKEN);
        api.put("plants/" + key, json("{'name': 'Test plant', 'timeZone': 'Europe/Oslo'}"))
                .expect(201);
        api.put(unit, nameplate()).expect(201);
    }

    /** Made up for hand calculation: it loses 1540 kW at 80 MW and 60 Mvar. */
    protected ObjectNode nameplate() {
        return nameplate(key);
    }

    public static ObjectNode nameplate(String key) {
        return json("""
                {'name': 'Test unit', 'generator': {'ratedPowerMva': 100, 'ratedVoltageKv': 10, 'ratedPowerFactor': 0.8,
                 'frequencyHz': 50, 'rotor': 'ROUND', 'xdPu': 1, 'xqPu': 1, 'xpPu': 0.2, 'raPu': 0,
                 'losses': {'windageKw': 300, 'bearingKw': 100, 'coreKw': 400, 'statorCopperKw': 250, 'strayKw': 150,
                  'rotorCopperKw': 280, 'brushKw': 20, 'excitationKw': 40}}}""").put("plant", key);
    }

    /** With apostrophes for quotes. */
    public static ObjectNode json(String text) {
        return (ObjectNode) JsonMapper.shared().readTree(text.replace('\'', '"'));
    }

    protected Answer awaitJob(Object id, String status) {
        return await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> api.get("jobs/" + id), job -> job.string("/status").equals(status));
    }

    protected Answer analyse(String ofUnit, String request) {
        Answer job = api.post(ofUnit + "/analyses", json(request)).expect(202);
        return api.get(awaitJob(job.string("/id"), "SUCCEEDED").string("/resultUrl"))
                .expect(200);
    }
}

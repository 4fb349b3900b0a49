package org.hydroeta.server.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hydroeta.server.Client;
import org.hydroeta.server.ServiceTest;
import org.hydroeta.server.database.EmbeddedPostgres;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/** One installation's life, in real processes: on its embedded database, then moved to an outside one with two instances. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OperationTest {
    private static Path folder;
    private static Path outsideFolder;
    private static Instance first;
    private static EmbeddedPostgres outside;

    @BeforeAll
    static void start() throws IOException {
        folder = Files.createTempDirectory("hydroeta-operation");
        first = new Instance(
                folder,
                Map.of(
                        "HYDROETA_DEMO",
                        "true",
                        "SERVER_FORWARD_HEADERS_STRATEGY",
                        "native",
                        "HYDROETA_RECOVER",
                        "chief",
                        "HYDROETA_REQUESTS_PER_SECOND",
                        "10"));
        outsideFolder = Files.createTempDirectory("hydroeta-outside");
        outside = new EmbeddedPostgres(outsideFolder);
    }

    @AfterAll
    static void stop() throws IOException {
        first.close();
        outside.close();
        FileSystemUtils.deleteRecursively(folder);
        FileSystemUtils.deleteRecursively(outsideFolder);
    }

    @Test
    @Order(1)
    void aLockedOutAdministratorGetsBackInThroughATlsProxy() {
        int port = first.api().port();
        await().until(() -> first.log().contains(":chief"));
        var acceptance = ServiceTest.json("{}")
                .put("token", first.log().replaceAll("(?s).*/invitation#|:chief.*", ""))
                .put("password", Client.PASSWORD);
        Client.Answer answer = Client.browser(port)
                .with("X-Forwarded-Proto", "https")
                .with("X-Forwarded-For", "198.51.100.7")
                .post("invitation", acceptance)
                .expect(200);
        assertThat(answer.string("/role")).isEqualTo("ADMIN");
        assertThat(answer.header("Strict-Transport-Security")).contains("max-age");
        assertThat(answer.response().headers().allValues("Set-Cookie"))
                .anyMatch(cookie -> cookie.startsWith("HYDROETA_SESSION") && cookie.contains("Secure"));
        assertThat(first.api().get("audit").text()).contains("198.51.100.7", "HYDROETA_RECOVER=chief");
    }

    @Test
    @Order(2)
    void metricsNeedATokenAndAFloodIsSlowed() {
        Client viewer = first.api()
                .with(
                        "Authorization",
                        "Bearer "
                                + first.api()
                                        .post("tokens", ServiceTest.json("{'name': 'Metrics', 'role': 'VIEWER'}"))
                                        .string("/token"));
        assertThat(viewer.get("/actuator/prometheus").expect(200).text())
                .contains("http_server_requests_seconds_count");
        assertThat(Stream.generate(() -> viewer.get("session"))
                        .limit(2000)
                        .filter(answer -> answer.status() == 429)
                        .findFirst()
                        .orElseThrow()
                        .header("Retry-After"))
                .isEqualTo("1");
        first.api().get("session").expect(200);
    }

    @Test
    @Order(3)
    void whileTheDatabaseIsAwayTheAnswerIs503AndThenItRecovers() throws IOException {
        Client api = first.api();
        Client person = Client.browser(api.port());
        person.post("session", ServiceTest.json("{'username': 'chief'}").put("password", Client.PASSWORD))
                .expect(200);
        Path cluster = folder.resolve("postgres/cluster");
        Instance.killPostgres(folder);
        Files.move(cluster.resolve("PG_VERSION"), cluster.resolve("away"));
        assertThat(api.get("units").expect(503).header("Retry-After")).isEqualTo("5");
        person.get("units").expect(503);
        api.post("/api/v2/write", "g,unit=demo-sister activePowerMw=1").expect(503);
        api.get("/actuator/health/readiness").expect(503);
        api.get("/actuator/health/liveness").expect(200);
        Files.move(cluster.resolve("away"), cluster.resolve("PG_VERSION"));
        await().atMost(Duration.ofMinutes(1)).until(() -> person.get("units").status() == 200);
    }

    private static Map<String, String> digests(JdbcClient jdbc) {
        var digests = new TreeMap<String, String>();
        // The backup's own entry has no outcome yet when the backup is taken.
        jdbc.sql(
                        "select tablename::text from pg_tables where schemaname = 'public' and tablename !~ 'flyway|spring_session|sign_in_failure'")
                .query(String.class)
                .list()
                .forEach(table -> digests.put(
                        table,
                        jdbc.sql(
                                        "select count(*) || ' ' || coalesce(md5(string_agg(md5(r::text), '' order by r::text)), '') from "
                                                + table + " r where r::text !~ 'GET /api/v1/backup'")
                                .query(String.class)
                                .single()));
        return digests;
    }

    @Test
    @Order(4)
    void aBackupRestoresEverythingAndASecondInstanceFinishesTheFirstOnesJob() throws Exception {
        var embedded = JdbcClient.create(new DriverManagerDataSource(
                "jdbc:postgresql://127.0.0.1:" + Instance.postmaster(folder).get(3) + "/postgres",
                "hydroeta",
                Files.readString(folder.resolve("database-password"))));
        first.api().post("/api/v2/write", "g,unit=demo-sister activePowerMw=50").expect(204);
        first.api()
                .post("campaigns/demo-met/attachments?name=a.bin", new byte[] {0, -1, '\\', '\n'})
                .expect(201);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> embedded.sql("select count(*) from scheduled_tasks")
                                .query(Long.class)
                                .single()
                        == 0);
        Path backup = Files.write(
                folder.resolve("backup.zip"),
                first.api().get("backup").expect(200).bytes());
        Map<String, String> before = digests(embedded);
        first.close();
        assertThat(first.log())
                .doesNotContain(Instance.TOKEN, Client.PASSWORD, Files.readString(folder.resolve("database-password")));

        var database = new DriverManagerDataSource(outside.getJdbcUrl(), outside.getUsername(), outside.getPassword());
        var settings = new HashMap<>(Map.of(
                "SPRING_DATASOURCE_URL",
                outside.getJdbcUrl(),
                "SPRING_DATASOURCE_USERNAME",
                outside.getUsername(),
                "SPRING_DATASOURCE_PASSWORD",
                outside.getPassword(),
                "HYDROETA_RESTORE",
                backup.toString()));
        first = new Instance(folder, settings);
        Client person = Client.browser(first.api().port());
        assertThat(digests(JdbcClient.create(database))).isEqualTo(before).hasSizeGreaterThan(20);
        person.post("session", ServiceTest.json("{'username': 'chief'}").put("password", Client.PASSWORD))
                .expect(200);

        settings.remove("HYDROETA_RESTORE");
        try (Connection holder = database.getConnection()) {
            // The job waits on this lock until its instance is dead.
            holder.setAutoCommit(false);
            holder.createStatement().execute("lock table analysis_detail");
            String job =
                    person.post("units/demo-sister/analyses", "{}").expect(202).string("/id");
            await().until(() -> person.get("jobs/" + job).string("/status").equals("RUNNING"));
            try (var second = new Instance(folder, settings)) {
                assertThat(new Client(person.http(), second.api().port(), person.headers())
                                .get("session")
                                .expect(200)
                                .string("/username"))
                        .isEqualTo("chief");
                first.kill();
                holder.rollback();
                long killed = System.nanoTime();
                second.awaitJobs(List.of(job));
                System.out.printf(
                        "The second instance ended the job %d s after the first was killed%n",
                        Duration.ofNanos(System.nanoTime() - killed).toSeconds());
                assertThat(JdbcClient.create(database)
                                .sql("select attempts from job where id = ?::uuid")
                                .param(job)
                                .query(Integer.class)
                                .single())
                        .isEqualTo(2);
            }
        }
    }
}

package org.hydroeta.server.operation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydroeta.server.Client;
import org.hydroeta.server.Hydroeta;
import org.hydroeta.server.ServiceTest;

/** The service as a process of its own, on a port of its own. */
final class Instance implements AutoCloseable {
    static final String TOKEN = "a-token-for-the-processes-only";
    private static final Pattern READY = Pattern.compile("Hydroeta is at http://127.0.0.1:(\\d+)");

    private final Process process;
    private final Path log;
    private Client api;

    /** Its data and its log go into the folder. */
    Instance(Path folder, Map<String, String> settings) throws IOException {
        log = Files.createTempFile(folder, "service", ".log");
        String classes = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.endsWith("test-classes"))
                .collect(joining(File.pathSeparator));
        var builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        Hydroeta.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(SPRING|SERVER|HYDROETA)_.*"));
        builder.environment()
                .putAll(Map.of(
                        "CLASSPATH",
                        classes,
                        "SERVER_PORT",
                        "0",
                        "HYDROETA_ADMIN_TOKEN",
                        TOKEN,
                        "HYDROETA_DATA_DIR",
                        folder.toString(),
                        "JAVA_TOOL_OPTIONS",
                        "-XX:TieredStopAtLevel=1"));
        builder.environment().putAll(settings);
        process = builder.start();
    }

    /** Waits until it is ready. */
    Client api() {
        if (api == null) {
            await().atMost(Duration.ofMinutes(3))
                    .until(() -> !process.isAlive() || READY.matcher(log()).find());
            Matcher ready = READY.matcher(log());
            assertThat(ready.find()).as(log()).isTrue();
            api = new Client(
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(),
                    Integer.parseInt(ready.group(1)),
                    Map.of("Authorization", "Bearer " + TOKEN));
        }
        return api;
    }

    String log() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void addUnit(String key) {
        api().put("plants/plant", ServiceTest.json("{'name': 'Plant', 'timeZone': 'UTC'}"));
        api().put("units/" + key, ServiceTest.nameplate("plant")).expect(201);
    }

    void awaitJobs(Collection<String> jobs) {
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(jobs)
                        .allSatisfy(job -> assertThat(api().get("jobs/" + job).string("/status"))
                                .isEqualTo("SUCCEEDED")));
    }

    /** The lines of the embedded server's postmaster.pid: its process id first, and its port fourth. */
    static List<String> postmaster(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("postgres/cluster/postmaster.pid"));
    }

    static void killPostgres(Path folder) throws IOException {
        ProcessHandle.of(Long.parseLong(postmaster(folder).get(0)))
                .ifPresent(server -> Stream.concat(server.descendants().toList().stream(), Stream.of(server))
                        .forEach(ProcessHandle::destroyForcibly));
    }

    /** As kill -9 does. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}

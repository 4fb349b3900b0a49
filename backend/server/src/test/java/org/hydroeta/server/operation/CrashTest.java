package org.hydroeta.server.operation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydroeta.server.Client;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** Kills the service while it is written to. {@code -Dcrashes=100} repeats that a hundred times. */
class CrashTest {
    private static final int UPLOAD_ROWS = 20_000;
    private static final Instant START = Instant.parse("1990-01-01T00:00:00Z");

    private final Set<Instant> pushed = ConcurrentHashMap.newKeySet();
    private final Set<Integer> uploaded = ConcurrentHashMap.newKeySet();
    private final List<String> jobs = new CopyOnWriteArrayList<>();
    private final AtomicInteger pushes = new AtomicInteger();
    private final AtomicInteger uploads = new AtomicInteger();
    private int interruptedJobs;
    private Instant killedAt;

    private static String file(int number) {
        return IntStream.range(0, UPLOAD_ROWS)
                .mapToObj(i -> START.plusSeconds(10L * (number * (long) UPLOAD_ROWS + i)) + ",80\n")
                .collect(joining("", "time,MW\n", ""));
    }

    /** Until the service is gone. */
    private static CompletableFuture<Void> repeat(Runnable call) {
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        while (true) {
                            call.run();
                        }
                    } catch (CompletionException gone) {
                        assertThat(gone).hasCauseInstanceOf(IOException.class);
                    }
                },
                work -> new Thread(work).start());
    }

    private void push(Client api) {
        int number = pushes.getAndIncrement();
        Instant time = START.plusSeconds(60L * number);
        if (number % 2 == 0) {
            api.post("/api/v2/write?precision=s", "g,unit=pushed activePowerMw=50 " + time.getEpochSecond())
                    .expect(204);
        } else {
            api.post("units/pushed/history", "time,MW\n" + time + ",50").expect(200);
        }
        pushed.add(time);
    }

    private void upload(Client api) {
        int number = uploads.getAndIncrement();
        api.post("units/uploaded/history", file(number)).expect(200);
        uploaded.add(number);
    }

    /** A few at a time, so that some are under way whenever the crash comes. */
    private void analyse(Client api) {
        if (jobs.size() < 3
                || api.get("jobs/" + jobs.get(jobs.size() - 3))
                        .string("/status")
                        .equals("SUCCEEDED")) {
            jobs.add(api.post("units/uploaded/analyses", "{}").expect(202).string("/id"));
        } else {
            LockSupport.parkNanos(20_000_000);
        }
    }

    private void verify(Instance service) {
        Client api = service.api();

        assertThat(api.get("units/pushed/history/export.csv")
                        .text()
                        .lines()
                        .skip(1)
                        .map(line -> Instant.parse(line.split(",")[0]))
                        .collect(Collectors.toSet())
                        .containsAll(pushed))
                .isTrue();
        var imports = api.get("units/uploaded/imports?size=1000").json();
        assertThat(imports.get("items").findValuesAsString("from"))
                .containsAll(uploaded.stream()
                        .map(number ->
                                START.plusSeconds(10L * number * UPLOAD_ROWS).toString())
                        .toList());
        assertThat(api.get("units/uploaded/history/extent").number("/samples"))
                .isEqualTo(imports.get("total").asDouble() * UPLOAD_ROWS);
        assertThat(api.get("units/half-sent/history/extent").number("/samples")).isZero();
        service.awaitJobs(jobs);
        interruptedJobs += (int) jobs.stream()
                .filter(job ->
                        Instant.parse(api.get("jobs/" + job).string("/endedAt")).isAfter(killedAt))
                .count();
        jobs.clear();
        uploaded.clear();
    }

    @Test
    void whatWasAcknowledgedSurvivesAndNothingIsHalfStored() throws Exception {
        Path folder = Files.createTempDirectory("hydroeta-crash");
        var random = new Random(8);
        int crashes = Integer.getInteger("crashes", 2);
        var service = new Instance(folder, Map.of());
        try {
            List.of("pushed", "uploaded", "half-sent").forEach(service::addUnit);
            for (int crash = 0; crash < crashes; crash++) {
                Client api = service.api();
                api.delete("units/uploaded").expect(204);
                service.addUnit("uploaded");
                upload(api);
                try (var halfSent = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
                    halfSent.getOutputStream()
                            .write(
                                    ("POST /api/v1/units/half-sent/history HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                                                    + Instance.TOKEN + "\r\nContent-Length: 900000\r\n\r\n" + file(0))
                                            .getBytes(StandardCharsets.UTF_8));
                    var writers = List.of(
                            repeat(() -> push(api)),
                            repeat(() -> push(api)),
                            repeat(() -> upload(api)),
                            repeat(() -> analyse(api)));
                    Thread.sleep(random.nextInt(2500));
                    service.kill();
                    killedAt = Instant.now();
                    writers.forEach(CompletableFuture::join);
                }
                if (crash % 2 == 1) {
                    Instance.killPostgres(folder);
                }
                if (crash % 5 == 4) {
                    service = new Instance(folder, Map.of());
                    Thread.sleep(2000 + random.nextInt(6000));
                    service.kill();
                }
                service = new Instance(folder, Map.of());
                verify(service);
                System.out.printf(
                        "Crash %d: %d pushes acknowledged, %d uploads begun, %d jobs interrupted and ended%n",
                        crash + 1, pushed.size(), uploads.get(), interruptedJobs);
            }
        } finally {
            service.close();
        }
        FileSystemUtils.deleteRecursively(folder);
    }
}

package org.hydroeta.server.operation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hydroeta.server.Client;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** 500 units push for a minute while three people open pages. docs/performance.md says how to run it. */
class LoadBenchmark {
    private static final int UNITS = 500;
    private static final int ROUNDS = 12;
    private static final int STEP_SECONDS = 5;
    private static final long START = Instant.parse("2025-01-01T12:00:00Z").getEpochSecond();

    private static long millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1_000_000;
    }

    private static String spread(Collection<Long> millis) {
        List<Long> sorted = millis.stream().sorted().toList();
        return "%d calls, median %d ms, 99 %% within %d ms"
                .formatted(sorted.size(), sorted.get(sorted.size() / 2), sorted.get(sorted.size() * 99 / 100));
    }

    private static long fleetMillis(Client api) {
        return LongStream.range(0, 15)
                .map(i -> millis(() -> api.get("fleet?size=1000").expect(200)))
                .min()
                .orElseThrow();
    }

    private static Client bearer(Client api, String name, String rights) {
        return api.with(
                "Authorization",
                "Bearer "
                        + api.post("tokens", ServiceTest.json(rights).put("name", name))
                                .expect(201)
                                .string("/token"));
    }

    @Test
    void measure() throws Exception {
        Path folder = Files.createTempDirectory("hydroeta-load");
        var threads = Executors.newScheduledThreadPool(40);
        try (var service = new Instance(folder, Map.of("JAVA_TOOL_OPTIONS", ""))) {
            Client api = service.api();
            IntStream.range(0, UNITS).forEach(unit -> service.addUnit("u" + unit));
            List<Client> historians = IntStream.range(0, UNITS)
                    .mapToObj(unit -> bearer(api, "u" + unit, "{'role': 'HISTORIAN', 'units': ['u" + unit + "']}"))
                    .toList();
            var pushes = new CopyOnWriteArrayList<Long>();
            var pages = new CopyOnWriteArrayList<Long>();
            var calls = new ArrayList<Future<?>>();
            for (int call = 0; call < ROUNDS * UNITS; call++) {
                int unit = call % UNITS;
                String line = "g,unit=u" + unit + " activePowerMw=72,reactivePowerMvar=5 "
                        + (START + call / UNITS * STEP_SECONDS);
                calls.add(threads.schedule(
                        () -> pushes.add(millis(() -> historians
                                .get(unit)
                                .post("/api/v2/write?precision=s", line)
                                .expect(204))),
                        1000L * STEP_SECONDS * call / UNITS,
                        TimeUnit.MILLISECONDS));
            }
            for (int visit = 0; visit < 3 * ROUNDS; visit++) {
                for (String page : List.of(
                        "fleet?size=1000",
                        "units/u" + visit + "/efficiency-map",
                        "units/u" + visit + "/history/coverage?year=2025")) {
                    calls.add(threads.schedule(
                            () -> pages.add(millis(() -> api.get(page).expect(200))),
                            1000L * STEP_SECONDS * visit / 3,
                            TimeUnit.MILLISECONDS));
                }
            }
            long start = System.nanoTime();
            for (var call : calls) {
                call.get();
            }
            System.out.printf(
                    "Load: all answered in %d s. Pushes: %s. Pages: %s%n",
                    (System.nanoTime() - start) / 1_000_000_000, spread(pushes), spread(pages));
            assertThat(api.get("fleet?size=1000").json().get("items").values())
                    .hasSize(UNITS)
                    .allMatch(unit -> unit.at("/history/samples").asInt() == ROUNDS);

            long withOneDay = fleetMillis(api);
            String years = IntStream.range(0, 730)
                    .mapToObj(day -> LocalDate.of(2020, 1, 1).plusDays(day) + ",80\n")
                    .collect(joining("", "time,MW\n", ""));
            IntStream.range(0, UNITS)
                    .forEach(unit ->
                            api.post("units/u" + unit + "/history", years).expect(200));
            System.out.printf(
                    "Load: the fleet takes %d ms with one stored day for each unit, and %d ms with 731%n",
                    withOneDay, fleetMillis(api));
        } finally {
            threads.shutdownNow();
        }
        FileSystemUtils.deleteRecursively(folder);
    }
}

package org.hydroeta.server.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.server.Client;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class OpenApiTest extends ServiceTest {

    private static final Path KEPT = Path.of("../../docs/openapi.json");

    /** The pages take their types and forms from the kept document. */
    @Test
    void theKeptDocumentIsTheServedOne() throws IOException {
        JsonNode served = stranger.get("/v3/api-docs").expect(200).json();
        if (Boolean.getBoolean("writeOpenApi")) {
            Files.writeString(KEPT, served.toPrettyString().replace("\r", "") + "\n");
        }
        assertThat(served.equals(JsonMapper.shared().readTree(Files.readString(KEPT))))
                .as("docs/openapi.json is current. docs/architecture.md says how to write it again.")
                .isTrue();
    }

    @Test
    void everyMethodHasATypedOperationThatRuns() {
        JsonNode paths = stranger.get("/v3/api-docs").json().get("paths");
        for (Method<?, ?> method : Methods.ALL) {
            String path = "/api/v1/calculations/" + method.name();
            assertThat(paths.get(path).at("/post/requestBody").toString())
                    .contains(method.input().getSimpleName());
            api.post(path, "{\"surprise\": 1}").refuses("surprise", "Unknown field");
        }
        assertThat(api.post("calculations/guess", "{}").expect(404).string("/detail"))
                .contains("operating-points");
    }

    @Test
    void everyOperationHasADescriptionAndAnExample() {
        stranger.get("/v3/api-docs")
                .json()
                .get("paths")
                .forEachEntry((path, operations) ->
                        operations.forEachEntry((method, operation) -> assertThat(operation.propertyNames())
                                .as("%s %s", method, path)
                                .contains("description", "x-codeSamples")));
    }

    @Test
    void theExamplesWork() throws IOException {
        String text = Files.readString(Path.of("../../examples/api.txt"));
        var ids = new HashMap<String, String>();
        Client.Answer last = null;
        for (String call : Examples.calls().stream()
                .filter(call -> text.indexOf(call + "\n") < text.indexOf("These need"))
                .toList()) {
            String[] parts = Pattern.compile("\\{(\\w+)}")
                    .matcher(call.replaceFirst("  #.*", ""))
                    .replaceAll(name -> ids.get(name.group(1)))
                    .split(" ", 3);
            byte[] body = parts.length < 3
                    ? new byte[0]
                    : parts[2].equals("@answer")
                            ? last.bytes()
                            : parts[2].startsWith("@")
                                    ? Files.readAllBytes(Path.of("../..", parts[2].substring(1)))
                                    : parts[2].getBytes(StandardCharsets.UTF_8);
            last = api.send(parts[0], parts[1], body);
            assertThat(last.status()).as("%.100s: %.600s", call, last.text()).isBetween(200, 204);
            if (call.contains("  # ")) {
                ids.put(call.replaceFirst(".*  # ", ""), last.string("/id"));
            }
            if (parts[1].endsWith("example/invitation")) {
                ids.put("link", last.string("/path").replaceAll(".*#|:.*", ""));
            }
            if (last.status() == 202) {
                ids.put("job", last.string("/id"));
                ids.put(
                        last.string("/kind").toLowerCase(Locale.ROOT),
                        awaitJob(ids.get("job"), "SUCCEEDED")
                                .string("/resultUrl")
                                .replaceFirst(".*/", ""));
            }
        }
        assertThat(ids).containsKeys("analysis", "evaluation", "link");
    }
}

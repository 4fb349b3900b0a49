package org.hydroeta.server.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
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
}

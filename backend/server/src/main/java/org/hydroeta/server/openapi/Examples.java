package org.hydroeta.server.openapi;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hydroeta.engine.method.Methods;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.AntPathMatcher;

/** Gives each operation its example: a curl line from {@code examples/api.txt}, or for a method its worked example. */
final class Examples {
    private Examples() {}

    /** Each is a method, a path, and perhaps a body: JSON, text, or @ and a file. */
    static List<String> calls() {
        try {
            Stream<String> methods = Methods.ALL.stream()
                    .map(method -> "POST /api/v1/calculations/" + method.name() + " @examples/methods/" + method.name()
                            + ".json");
            return Stream.concat(
                            new ClassPathResource("examples/api.txt")
                                    .getContentAsString(StandardCharsets.UTF_8)
                                    .lines()
                                    .filter(line -> line.matches("[A-Z]+ /.*")),
                            methods)
                    .toList();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static void addTo(OpenAPI document) {
        var paths = new AntPathMatcher();
        for (String call : calls()) {
            List<String> parts = List.of(call.replaceFirst("  #.*", "").split(" ", 3));
            String path = parts.get(1).replaceFirst("\\?.*", "");
            String template = document.getPaths().keySet().stream()
                    .filter(each -> paths.match(each, path))
                    .min(paths.getPatternComparator(path))
                    .orElseThrow();
            Operation operation =
                    requireNonNull(requireNonNull(document.getPaths().get(template))
                            .readOperationsMap()
                            .get(PathItem.HttpMethod.valueOf(parts.get(0))));
            String body =
                    parts.size() < 3 ? "" : " -H 'Content-Type: application/json' --data-binary '" + parts.get(2) + "'";
            String curl = "curl -X " + parts.get(0) + " -H \"Authorization: Bearer $TOKEN\" 'http://127.0.0.1:8080"
                    + parts.get(1) + "'" + body;
            if (operation.getExtensions() == null || !operation.getExtensions().containsKey("x-codeSamples")) {
                operation.addExtension(
                        "x-codeSamples", List.of(new TreeMap<>(Map.of("lang", "Shell", "source", curl))));
            }
        }
    }
}

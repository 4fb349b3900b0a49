package org.hydroeta.server.workbook;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.RecordBinder;
import org.hydroeta.server.api.StrictJson;
import org.hydroeta.server.table.Bytes;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.JsonNode;

/** A method's input as it arrives: JSON, or a filled workbook. */
public final class MethodInputs {

    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private MethodInputs() {}

    public static Method<?, ?> method(String name) {
        return Methods.named(name)
                .orElseThrow(() -> new ProblemException(
                        HttpStatus.NOT_FOUND,
                        "There is no method " + Quotes.of(name) + ". The methods are "
                                + Methods.ALL.stream().map(Method::name).collect(joining(", ")) + "."));
    }

    /** Gives the checked input to {@code work}. A fault in a workbook names its sheet and cell. */
    public static <R> R use(Method<?, ?> method, InputStream body, Function<Record, R> work) throws IOException {
        byte[] bytes = StrictJson.bytes(body);
        if (!Bytes.isZip(bytes)) {
            return work.apply(StrictJson.read(bytes, method.input()));
        }
        return new WorkbookReader(method, bytes).use(method.input(), work);
    }

    /**
     * A method's worked example, from {@code examples/methods}.
     *
     * @param about where its figures come from, and which are simulated or assumed
     */
    public record WorkedExample(String about, Object input) {}

    public static WorkedExample example(Method<?, ?> method) throws IOException {
        return new WorkedExample(
                exampleFile(method, "txt")
                        .getContentAsString(StandardCharsets.UTF_8)
                        .strip(),
                exampleJson(method));
    }

    public static boolean isExample(Method<?, ?> method, Record input) {
        try {
            return input.equals(RecordBinder.bind(exampleJson(method), method.input()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static JsonNode exampleJson(Method<?, ?> method) throws IOException {
        return StrictJson.tree(exampleFile(method, "json").getContentAsByteArray());
    }

    private static ClassPathResource exampleFile(Method<?, ?> method, String extension) {
        return new ClassPathResource("examples/methods/" + method.name() + "." + extension);
    }
}

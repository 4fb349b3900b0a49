package org.hydroeta.server.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Parses the JSON of requests: within limits, and with no field given twice. */
public final class StrictJson {

    private static final int MOST_BYTES = 8 << 20;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(32)
                            .maxStringLength(1 << 20)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .build();

    private StrictJson() {}

    public static <T extends Record> T read(InputStream body, Class<T> type) throws IOException {
        return read(bytes(body), type);
    }

    public static <T extends Record> T read(byte[] body, Class<T> type) {
        return RecordBinder.bind(tree(body), type);
    }

    /** All of a body that is held in memory, whatever its format. */
    public static byte[] bytes(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new ProblemException(
                    HttpStatus.CONTENT_TOO_LARGE, "The body is larger than 8 MB. Send less in one call.");
        }
        return bytes;
    }

    public static JsonNode tree(byte[] bytes) {
        try {
            return MAPPER.readTree(bytes);
        } catch (JacksonException malformed) {
            throw problem(malformed);
        }
    }

    /** For a body that is too long to hold. Its reader passes what it throws to {@link #problem}. */
    public static JsonParser stream(Reader body) {
        return MAPPER.reader()
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .createParser(body);
    }

    public static ProblemException problem(JacksonException malformed) {
        if (malformed instanceof StreamConstraintsException) {
            return new ProblemException(
                    HttpStatus.BAD_REQUEST,
                    "The JSON is nested more than 32 deep, or holds a text or number that is far too long.");
        }
        TokenStreamLocation at = malformed.getLocation();
        String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String why = String.valueOf(malformed.getOriginalMessage()).replaceAll("(?s)\\s*(\\(|: enable).*", "");
        return new ProblemException(
                HttpStatus.BAD_REQUEST,
                "The body is not valid JSON" + where + ": " + why + ". Mend it and send it again.");
    }
}

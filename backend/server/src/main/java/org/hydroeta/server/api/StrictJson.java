package org.hydroeta.server.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.concurrent.Semaphore;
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

    private static final int SMALL_BYTES = 64 << 10;
    private static final JsonMapper WHOLE = mapper(2_000_000);
    private static final JsonMapper STREAMING = mapper(StreamReadConstraints.DEFAULT_MAX_TOKEN_COUNT);

    /** A tree takes up to thirty times its text, so only so many bytes are bound at once. */
    private static final Semaphore BINDING = new Semaphore(MOST_BYTES, true);

    private StrictJson() {}

    private static JsonMapper mapper(long mostTokens) {
        return JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(32)
                                .maxStringLength(1 << 20)
                                .maxTokenCount(mostTokens)
                                .build())
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                        .build())
                .build();
    }

    public static <T extends Record> T read(InputStream body, Class<T> type) throws IOException {
        return read(bytes(body), type);
    }

    public static <T extends Record> T read(byte[] body, Class<T> type) {
        if (body.length <= SMALL_BYTES) {
            return RecordBinder.bind(tree(body), type);
        }
        int share = Math.min(body.length, MOST_BYTES);
        BINDING.acquireUninterruptibly(share);
        try {
            return RecordBinder.bind(tree(body), type);
        } finally {
            BINDING.release(share);
        }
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
            return WHOLE.readTree(bytes);
        } catch (JacksonException malformed) {
            throw problem(malformed);
        }
    }

    /** For a body that is too long to hold. Its reader passes what it throws to {@link #problem}. */
    public static JsonParser stream(Reader body) {
        return STREAMING
                .reader()
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .createParser(body);
    }

    public static ProblemException problem(JacksonException malformed) {
        if (malformed instanceof StreamConstraintsException) {
            return new ProblemException(
                    HttpStatus.BAD_REQUEST,
                    "The JSON is nested more than 32 deep, has more than two million parts, or holds a text or number that is far too long.");
        }
        TokenStreamLocation at = malformed.getLocation();
        String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String why = String.valueOf(malformed.getOriginalMessage()).replaceAll("(?s)\\s*(\\(|: enable).*", "");
        return new ProblemException(
                HttpStatus.BAD_REQUEST,
                "The body is not valid JSON" + where + ": " + why + ". Mend it and send it again.");
    }
}

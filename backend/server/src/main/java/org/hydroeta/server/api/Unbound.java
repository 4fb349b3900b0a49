package org.hydroeta.server.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A part of a request whose record is known only from another field, such as a test's input from its method. */
public final class Unbound {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .changeDefaultPropertyInclusion(usual -> usual.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private final JsonNode json;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Unbound(JsonNode json) {
        this.json = json;
    }

    public static Unbound of(Record record) {
        return new Unbound(MAPPER.valueToTree(record));
    }

    public <T extends Record> T as(Class<T> type) {
        return RecordBinder.bind(json, type);
    }

    @JsonValue
    public JsonNode json() {
        return json;
    }
}

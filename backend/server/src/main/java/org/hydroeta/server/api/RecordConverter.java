package org.hydroeta.server.api;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;

/** Reads every {@code @RequestBody} record through {@link RecordBinder}. It writes nothing. */
final class RecordConverter extends AbstractHttpMessageConverter<Record> {

    RecordConverter() {
        super(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord();
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected Record readInternal(Class<? extends Record> type, HttpInputMessage message) throws IOException {
        return StrictJson.read(message.getBody(), type);
    }

    @Override
    protected void writeInternal(Record record, HttpOutputMessage message) {
        throw new UnsupportedOperationException("Results are written by Jackson");
    }
}

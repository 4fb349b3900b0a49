package org.hydroeta.server.api;

import java.util.List;
import java.util.function.Function;

/** One page of a list of {@code total} entries. */
public record Paged<T>(List<T> items, long total, int page, int size) {

    public <R> Paged<R> map(Function<T, R> change) {
        return new Paged<>(items.stream().map(change).toList(), total, page, size);
    }
}

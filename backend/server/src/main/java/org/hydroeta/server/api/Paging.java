package org.hydroeta.server.api;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;

/** Which part of a list to give. */
public record Paging(
        @Field(label = "Page", min = 1, max = 1_000_000, byDefault = "1")
        int page,

        @Field(label = "Entries on a page", min = 1, max = 1000, byDefault = "100")
        int size) {

    public PageRequest request() {
        return PageRequest.of(page - 1, size);
    }

    public <T> Paged<T> of(Page<T> found) {
        return new Paged<>(found.getContent(), found.getTotalElements(), page, size);
    }

    public <T> Paged<T> of(List<T> all) {
        return new Paged<>(all.stream().skip(request().getOffset()).limit(size).toList(), all.size(), page, size);
    }
}

package org.hydroeta.server.api;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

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

    /** This page of the rows that {@code from}, a query's from and where clauses, selects. */
    public <T> Paged<T> of(JdbcClient jdbc, String from, String order, List<?> parameters, RowMapper<T> mapper) {
        List<T> items = jdbc.sql("select * " + from + " order by " + order + " limit " + size + " offset "
                        + request().getOffset())
                .params(parameters)
                .query(mapper)
                .list();
        return new Paged<>(
                items,
                jdbc.sql("select count(*) " + from)
                        .params(parameters)
                        .query(Long.class)
                        .single(),
                page,
                size);
    }
}

package org.hydroeta.server.history;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.parameters.RequestBody;
import org.hydroeta.server.openapi.Schemas;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Describes the bodies that are streamed, which no handler's signature shows. */
@Component
@Order(0)
class HistoryOperations implements OpenApiCustomizer {

    private static final String PATH = "/api/v1/units/{unit}/history";

    private final Schemas schemas;

    HistoryOperations(Schemas schemas) {
        this.schemas = schemas;
    }

    @Override
    public void customise(OpenAPI document) {
        PathItem history = requireNonNull(document.getPaths().get(PATH));
        history.getPost()
                .setRequestBody(new RequestBody().required(true).content(withCsv(schemas.json(SampleList.class))));
        describeSuccess(history, withCsv(schemas.json(SampleList.class)));
        describeSuccess(requireNonNull(document.getPaths().get(PATH + "/export.csv")), withCsv(new Content()));
    }

    private static void describeSuccess(PathItem path, Content content) {
        requireNonNull(path.getGet().getResponses().get("200"))
                .description("The samples")
                .setContent(content);
    }

    private static Content withCsv(Content content) {
        return content.addMediaType("text/csv", new MediaType().schema(Schemas.typed("string")));
    }
}

package org.hydroeta.server.calculation;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.server.openapi.Schemas;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Adds an operation for each method to the OpenAPI document. */
@Component
@Order(0)
class CalculationOperations implements OpenApiCustomizer {

    private final Schemas schemas;

    CalculationOperations(Schemas schemas) {
        this.schemas = schemas;
    }

    @Override
    public void customise(OpenAPI document) {
        for (Method<?, ?> method : Methods.ALL) {
            var result = new ApiResponse().description("OK").content(schemas.json(method.result()));
            var operation = new Operation()
                    .operationId(method.name())
                    .addTagsItem("Calculations")
                    .summary(method.title())
                    .description(method.summary())
                    .requestBody(new RequestBody().required(true).content(schemas.json(method.input())))
                    .responses(new ApiResponses().addApiResponse("200", result));
            document.path(CalculationController.PATH + method.name(), new PathItem().post(operation));
        }
    }
}

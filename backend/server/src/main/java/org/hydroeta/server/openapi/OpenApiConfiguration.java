package org.hydroeta.server.openapi;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.io.InputStream;
import java.util.List;
import java.util.TreeMap;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.FromQuery;
import org.hydroeta.server.api.Problem;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;

@Configuration
class OpenApiConfiguration {

    private final Schemas schemas;

    OpenApiConfiguration(Schemas schemas) {
        this.schemas = schemas;
        SpringDocUtils.getConfig().addAnnotationsToIgnore(FromQuery.class).addRequestWrapperToIgnore(Caller.class);
    }

    @Bean
    OperationCustomizer describeFromRecords() {
        return (operation, handler) -> {
            operation.setOperationId(handler.getMethod().getName());
            operation.setDescription(operation.getSummary() + ". Open to: "
                    + requireNonNull(handler.getMethodAnnotation(Allowed.class))
                            .value()
                            .who() + ".");
            for (MethodParameter parameter : handler.getMethodParameters()) {
                describe(operation, parameter);
            }
            return operation.responses(responses(handler));
        };
    }

    private void describe(Operation operation, MethodParameter parameter) {
        ResolvableType type = ResolvableType.forMethodParameter(parameter);
        if (parameter.hasParameterAnnotation(RequestBody.class)) {
            operation.getRequestBody().setContent(schemas.json(type));
        } else if (type.toClass() == InputStream.class) {
            operation.setRequestBody(new io.swagger.v3.oas.models.parameters.RequestBody()
                    .required(true)
                    .content(new Content()
                            .addMediaType(
                                    "application/octet-stream", new MediaType().schema(Schemas.typed("string")))));
        } else if (parameter.hasParameterAnnotation(FromQuery.class)) {
            schemas.query(type.toClass()).forEach(operation::addParametersItem);
        }
    }

    private ApiResponses responses(HandlerMethod handler) {
        ResolvableType result = ResolvableType.forMethodReturnType(handler.getMethod());
        if (result.toClass() == ResponseEntity.class) {
            result = result.getGeneric(0);
        }
        ResponseStatus stated = handler.getMethodAnnotation(ResponseStatus.class);
        HttpStatus status = stated == null ? HttpStatus.OK : stated.code();
        var success = new ApiResponse().description(status.getReasonPhrase());
        if (result.toClass() == byte[].class || (result.toClass() == void.class && status == HttpStatus.OK)) {
            success.description("A file")
                    .content(new Content()
                            .addMediaType(
                                    "*/*", new MediaType().schema(schemas.of(ResolvableType.forClass(byte[].class)))));
        } else if (result.toClass() != void.class) {
            success.setContent(schemas.json(result));
        }
        var responses = new ApiResponses().addApiResponse(Integer.toString(status.value()), success);
        if (handler.hasMethodAnnotation(PutMapping.class)) {
            responses.addApiResponse(
                    "201", new ApiResponse().description("Created").content(success.getContent()));
        }
        return responses;
    }

    /** Runs after the features have added what springdoc cannot see. */
    @Bean
    @Order
    OpenApiCustomizer completeDocument() {
        return this::complete;
    }

    private void complete(OpenAPI document) {
        var problem = new ApiResponse()
                .description("A problem that names the cause and the cure")
                .content(new Content()
                        .addMediaType(
                                "application/problem+json",
                                new MediaType().schema(schemas.of(ResolvableType.forClass(Problem.class)))));
        var paths = new TreeMap<>(document.getPaths());
        document.getPaths().clear();
        document.getPaths().putAll(paths);
        paths.values()
                .forEach(path -> path.readOperations()
                        .forEach(operation -> operation
                                .getResponses()
                                .addApiResponse("default", new ApiResponse().$ref("#/components/responses/Problem"))));

        Examples.addTo(document);
        var components = new Components()
                .addResponses("Problem", problem)
                .addSecuritySchemes(
                        "token",
                        new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"));
        schemas.named().forEach(components::addSchemas);
        document.info(
                        new Info()
                                .title("Hydroeta")
                                .version("1")
                                .description(
                                        "Efficiency maps, field tests and compliance reports for hydro units. The examples follow each other as in examples/api.txt."))
                .servers(List.of(new Server().url("/")))
                .security(List.of(new SecurityRequirement().addList("token")))
                .components(components);
    }
}

package org.hydroeta.server.calculation;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.Hidden;
import java.io.IOException;
import java.io.InputStream;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.server.api.ProblemException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.StrictJson;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** One route for all methods. {@link CalculationOperations} describes it as a typed operation for each. */
@Hidden
@RestController
class CalculationController {

    static final String PATH = "/api/v1/calculations/";

    @PostMapping(PATH + "{name}")
    Record calculate(@PathVariable String name, InputStream body) throws IOException {
        Method<?, ?> method = Methods.named(name)
                .orElseThrow(() -> new ProblemException(
                        HttpStatus.NOT_FOUND,
                        "There is no method " + Quotes.of(name) + ". The methods are "
                                + Methods.ALL.stream().map(Method::name).collect(joining(", ")) + "."));
        return method.run(StrictJson.read(body, method.input()));
    }
}

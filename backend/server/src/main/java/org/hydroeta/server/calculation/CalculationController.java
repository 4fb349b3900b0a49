package org.hydroeta.server.calculation;

import io.swagger.v3.oas.annotations.Hidden;
import java.io.IOException;
import java.io.InputStream;
import org.hydroeta.engine.method.Method;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.workbook.MethodInputs;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** One route for all methods. {@link CalculationOperations} describes it as a typed operation for each. */
@Hidden
@RestController
class CalculationController {

    static final String PATH = "/api/v1/calculations/";

    @Allowed(Rule.CALCULATE)
    @PostMapping(PATH + "{name}")
    Record calculate(@PathVariable String name, InputStream body) throws IOException {
        Method<?, ?> method = MethodInputs.method(name);
        return MethodInputs.use(method, body, method::run);
    }
}

package org.hydroeta.server.calculation;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.parameters.PathParameter;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.openapi.Schemas;
import org.hydroeta.server.workbook.MethodInputs;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Adds each method's operations to the OpenAPI document. The pages find the calculators there. */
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
            Operation calculation = schemas.operation(method.name(), method.input(), method.result(), MethodInputs.XLSX)
                    .addTagsItem("Calculations")
                    .summary(method.title())
                    .description(method.summary());
            calculation.addExtension("x-method", Methods.ALL.indexOf(method) + 1);
            calculation.addExtension("x-topic", method.topic().title());
            document.path(CalculationController.PATH + method.name(), new PathItem().post(calculation));
            if (AdoptionController.givesLosses(method)) {
                Operation adoption = schemas.operation(
                                "adopt-" + method.name(),
                                method.input(),
                                AdoptionController.AdoptedLosses.class,
                                MethodInputs.XLSX)
                        .addTagsItem("Units")
                        .summary("Use the losses of a " + method.name() + " test in a new revision of the nameplate")
                        .description("Runs the test in the body, and stores its losses with their origin. Open to: "
                                + Rule.WRITE.who() + ".")
                        .addParametersItem(new PathParameter().name("unit").schema(Schemas.typed("string")));
                schemas.query(AdoptionController.AdoptionOptions.class).forEach(adoption::addParametersItem);
                document.path(AdoptionController.PATH + method.name(), new PathItem().post(adoption));
            }
        }
    }
}

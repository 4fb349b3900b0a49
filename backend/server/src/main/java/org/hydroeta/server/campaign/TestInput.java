package org.hydroeta.server.campaign;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.hydroeta.engine.campaign.FieldTest;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.engine.method.Topic;
import org.hydroeta.server.api.Edit;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.api.Unbound;
import org.jspecify.annotations.Nullable;

/** A campaign's test as it is sent. */
public record TestInput(
        @Field(label = "Revision", min = 0, help = Edit.REVISION_HELP) @Nullable
        Integer revision,

        @Field(label = "Method", min = 1, max = 100) String method,

        @Field(label = "Of another unit", min = 1, max = 100, help = OF_UNIT) @Nullable
        String ofUnit,

        @Field(label = "Retest", byDefault = "false", help = RETEST)
        boolean retest,

        @Field(label = "Reached full opening", byDefault = "false", help = FULL_OPENING)
        boolean fullOpening,

        @Field(label = "Simulated", byDefault = "false", help = "Its readings are not measured.")
        boolean simulated,

        @Field(label = "Input", help = "As for /calculations/{method}.")
        Unbound input) {

    static final String OF_UNIT = "Its name, for one of the other identical units (CEA 10.6).";
    static final String RETEST = "After rectification (CEA 10.1). It sets the earlier test aside.";
    static final String FULL_OPENING = "Its highest point is the most that the turbine gives.";

    /** The methods that are field tests, or parts of one. */
    static Method<?, ?> method(String name) {
        List<Method<?, ?>> tests = Methods.ALL.stream()
                .filter(method -> method.topic() != Topic.MODEL)
                .toList();
        return tests.stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "method",
                        "No test has the method " + Quotes.of(name) + ". Use one of "
                                + tests.stream().map(Method::name).collect(joining(", ")) + "."));
    }

    FieldTest as(String key) {
        Method<?, ?> known = method(method);
        return new FieldTest(
                key,
                known,
                InvalidInputException.under("input", () -> input.as(known.input())),
                ofUnit,
                retest,
                fullOpening);
    }
}

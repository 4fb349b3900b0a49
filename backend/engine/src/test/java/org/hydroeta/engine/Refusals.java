package org.hydroeta.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hydroeta.engine.input.Fault;
import org.hydroeta.engine.input.InvalidInputException;

/** Asserts that an input is refused. */
public final class Refusals {

    private Refusals() {}

    /** Gives the message about {@code field}, to assert on. */
    public static AbstractStringAssert<?> assertRefused(String field, ThrowingCallable work) {
        var invalid = catchThrowableOfType(InvalidInputException.class, work);
        assertThat(invalid).as("a refusal").isNotNull();
        assertThat(invalid.faults())
                .extracting(Fault::field)
                .as(invalid.getMessage())
                .contains(field);
        return assertThat(invalid.faults().stream()
                .filter(fault -> fault.field().equals(field))
                .findFirst()
                .orElseThrow()
                .message());
    }
}

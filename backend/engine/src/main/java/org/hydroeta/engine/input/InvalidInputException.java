package org.hydroeta.engine.input;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;

/** An input that no result can be given for. */
public class InvalidInputException extends IllegalArgumentException {

    private final List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(joining(" ")));
        this.faults = List.copyOf(faults);
    }

    public InvalidInputException(String field, String message) {
        this(List.of(new Fault(field, message)));
    }

    public List<Fault> faults() {
        return faults;
    }

    /** Runs {@code work} on the part of an input named {@code parent}, so that its faults carry their whole path. */
    public static <T> T under(String parent, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(
                    invalid.faults.stream().map(fault -> fault.under(parent)).toList());
        }
    }
}

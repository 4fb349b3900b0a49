package org.hydroeta.engine.method;

import java.util.function.Function;

/**
 * A calculation: a pure function from an input record to a result record.
 *
 * @param name its name in routes and stored tests
 */
public record Method<I extends Record, R extends Record>(
        String name,
        Topic topic,
        String title,
        String summary,
        Class<I> input,
        Class<R> result,
        Function<I, R> function) {

    /** Runs the method on an instance of its {@link #input}. */
    public R run(Record given) {
        return function.apply(input.cast(given));
    }
}

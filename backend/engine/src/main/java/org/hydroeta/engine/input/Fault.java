package org.hydroeta.engine.input;

/**
 * One thing wrong with an input.
 *
 * @param field the path to it, as {@code generator.losses.coreKw} or {@code points[2]}; empty for the whole input
 * @param message what is wrong, and what would be right
 */
public record Fault(String field, String message) {

    /** The same fault, seen from the record that holds this one's record as {@code parent}. */
    public Fault under(String parent) {
        boolean joined = parent.isEmpty() || field.isEmpty() || field.startsWith("[");
        return new Fault(parent + (joined ? "" : ".") + field, message);
    }

    @Override
    public String toString() {
        return field.isEmpty() ? message : field + ": " + message;
    }
}

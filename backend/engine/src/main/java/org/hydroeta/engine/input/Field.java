package org.hydroeta.engine.input;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The one description of an input's field. Validation, the OpenAPI document and the forms follow from it.
 * A field is required unless it is {@code @Nullable} or has a default. On a result, it marks a figure that is reported
 * with its uncertainty.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Field {

    String label();

    String unit() default "";

    String help() default "";

    /** Least value of a number, or least length of a text or list. */
    double min() default Double.NEGATIVE_INFINITY;

    /** A number must be greater than this. */
    double above() default Double.NEGATIVE_INFINITY;

    /** Greatest value of a number, or greatest length of a text or list. */
    double max() default Double.POSITIVE_INFINITY;

    /** The value of a field that is left out, as it would be typed. */
    String byDefault() default "";

    /** Starts a heading in a form; the fields that follow belong to it. */
    String group() default "";

    /** A form keeps it out of the way until it is asked for. */
    boolean rare() default false;

    /** A form shows it only while another field has one of some values, as {@code kind=OPEN_CIRCUIT,LOAD}. */
    String when() default "";

    /** A list of numbers that forms one table with the list before it. */
    boolean beside() default false;
}

package org.hydroeta.server.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** States a route's rule. A route under /api without one is closed to all. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Allowed {
    Rule value();

    /** Puts a GET into the audit trail, as every change is. */
    boolean audited() default false;
}

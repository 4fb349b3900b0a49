package org.hydroeta.server.api;

/** What a person or a token may do. {@link Rule} says what each route asks for. */
public enum Role {
    ADMIN,
    ENGINEER,
    VIEWER,
    CONTRACTOR,
    HISTORIAN
}

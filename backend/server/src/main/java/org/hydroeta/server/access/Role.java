package org.hydroeta.server.access;

/** What an account or token may do. */
enum Role {
    ADMIN
}

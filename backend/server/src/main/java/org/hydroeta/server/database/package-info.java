/** The PostgreSQL server that the service runs for itself when it is given none. */
@NullMarked
package org.hydroeta.server.database;

import org.jspecify.annotations.NullMarked;

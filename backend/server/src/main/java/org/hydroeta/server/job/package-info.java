/** Work that outlasts a request: queued in PostgreSQL, with progress, cancelling and the reason for a failure. */
@NullMarked
package org.hydroeta.server.job;

import org.jspecify.annotations.NullMarked;

/** A unit's stored history: packed by day, streamed out, and deleted by period. */
@NullMarked
package org.hydroeta.server.history;

import org.jspecify.annotations.NullMarked;

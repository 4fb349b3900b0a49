/** The edge of the API: requests become checked records here, and failures become problems. */
@NullMarked
package org.hydroeta.server.api;

import org.jspecify.annotations.NullMarked;

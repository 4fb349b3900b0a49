/** History that a historian pushes as it happens, through InfluxDB's write call. */
@NullMarked
package org.hydroeta.server.feed;

import org.jspecify.annotations.NullMarked;

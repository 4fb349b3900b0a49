/** A backup of everything in one file, and the way back from it into any PostgreSQL. */
@NullMarked
package org.hydroeta.server.backup;

import org.jspecify.annotations.NullMarked;

/** A unit's P-Q history, and what it amounts to on the machine's model. */
@NullMarked
package org.hydroeta.engine.history;

import org.jspecify.annotations.NullMarked;

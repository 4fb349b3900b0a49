/** A generator's losses from how fast it slows down. */
@NullMarked
package org.hydroeta.engine.retardation;

import org.jspecify.annotations.NullMarked;

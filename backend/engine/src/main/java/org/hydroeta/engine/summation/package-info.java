/** Efficiency by the summation of separate losses. */
@NullMarked
package org.hydroeta.engine.summation;

import org.jspecify.annotations.NullMarked;

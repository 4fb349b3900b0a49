/** A generator's losses from the heat that leaves it. */
@NullMarked
package org.hydroeta.engine.calorimetry;

import org.jspecify.annotations.NullMarked;

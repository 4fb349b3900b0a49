/** The open-circuit curve, and the field current that saturation adds. */
@NullMarked
package org.hydroeta.engine.saturation;

import org.jspecify.annotations.NullMarked;

/** Heat that leaves a machine through its surfaces. */
@NullMarked
package org.hydroeta.engine.surface;

import org.jspecify.annotations.NullMarked;

/** A whole unit, from water to wire: penstock, turbine, generator and transformer. */
@NullMarked
package org.hydroeta.engine.unit;

import org.jspecify.annotations.NullMarked;

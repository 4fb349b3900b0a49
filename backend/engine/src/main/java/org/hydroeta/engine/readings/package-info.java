/** From many readings to one figure: outliers, scatter, and the steady parts of a log. */
@NullMarked
package org.hydroeta.engine.readings;

import org.jspecify.annotations.NullMarked;

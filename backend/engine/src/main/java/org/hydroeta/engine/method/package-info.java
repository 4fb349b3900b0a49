/** The one list of calculations. */
@NullMarked
package org.hydroeta.engine.method;

import org.jspecify.annotations.NullMarked;

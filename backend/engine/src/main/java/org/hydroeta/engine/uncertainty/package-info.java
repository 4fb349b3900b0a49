/** Carries the uncertainties of any method's input through to its result. */
@NullMarked
package org.hydroeta.engine.uncertainty;

import org.jspecify.annotations.NullMarked;

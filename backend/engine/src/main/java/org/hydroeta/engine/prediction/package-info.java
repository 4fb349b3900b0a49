/** Predicts a turbine's efficiency where it has not been tested. */
@NullMarked
package org.hydroeta.engine.prediction;

import org.jspecify.annotations.NullMarked;

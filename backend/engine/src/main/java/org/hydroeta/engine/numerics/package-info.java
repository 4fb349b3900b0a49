/** Numerical tools that Hipparchus lacks in the form needed here. Not part of the engine's public interface. */
@NullMarked
package org.hydroeta.engine.numerics;

import org.jspecify.annotations.NullMarked;

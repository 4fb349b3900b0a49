/** The capability chart, and the diagrams drawn within it: the efficiency map, V curves and the P-δ diagram. */
@NullMarked
package org.hydroeta.engine.capability;

import org.jspecify.annotations.NullMarked;

/** Designs or bids for one duty, side by side. */
@NullMarked
package org.hydroeta.engine.design;

import org.jspecify.annotations.NullMarked;

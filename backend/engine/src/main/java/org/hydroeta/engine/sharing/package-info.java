/** Shares a plant's active and reactive power among its units so that the least water is used. */
@NullMarked
package org.hydroeta.engine.sharing;

import org.jspecify.annotations.NullMarked;

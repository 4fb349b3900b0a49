/** Hydroeta's calculations: pure functions from checked input records to result records. */
@NullMarked
package org.hydroeta.engine;

import org.jspecify.annotations.NullMarked;

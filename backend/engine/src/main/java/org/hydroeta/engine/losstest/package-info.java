/** What the tests of a generator's losses share, and the way from their results into a nameplate. */
@NullMarked
package org.hydroeta.engine.losstest;

import org.jspecify.annotations.NullMarked;

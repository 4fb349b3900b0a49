/** Efficiency at stated loads, and their weighted average as tenders use it. */
@NullMarked
package org.hydroeta.engine.tender;

import org.jspecify.annotations.NullMarked;
